; A cartridge's RAM begins at $6000 and ends at $7FFF
; Wrong: The RAM of a cartridge does not begin at just $6000 and end at just $7FFF
; Milestone: mappers
; Needs: cartridge/ram-size memory/unmapped memory/rom-write
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"

Main:
    store $6000, $11
    store $7FFF, $22
    store $5FFF, $33
    sta $5000
    sta $8000
    lda $6000
    expect $11, "$6000 after writes of $33 to $5000, $5FFF and $8000"
    lda $7FFF
    expect $22, "$7FFF after the same"
    jmp Done
