; The RAM at $6000 has 8 KiB, with or without a battery
; Wrong: The RAM at $6000 does not have 8 KiB when the header has no battery
; Milestone: mappers
; Needs: cartridge/ram
; Rules: nes.cartridge.battery
; Source: NESdev wiki, "INES"

INCLUDE "include/check.inc"

Main:
    store $6000, $11
    store $6001, $22
    store $6800, $33
    store $7000, $44
    store $7FFF, $55
    lda $6000
    expect $11, "$6000 after $11 was written to it"
    lda $6001
    expect $22, "$6001 after $22 was written to it"
    lda $6800
    expect $33, "$6800 after $33 was written to it"
    lda $7000
    expect $44, "$7000 after $44 was written to it"
    lda $7FFF
    expect $55, "$7FFF after $55 was written to it"
    jmp Done
