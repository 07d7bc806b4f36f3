; The MMC1 has 8 KiB of RAM at $6000
; Wrong: There is no RAM at $6000, or less than 8 KiB
; Milestone: mappers
; Needs: mmc1/present
; Rules: nes.cartridge.battery
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
DEF INES_BATTERY EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $E000, 0
    store $6000, $11
    store $6001, $22
    store $6800, $33
    store $7000, $44
    store $7FFF, $55
    lda $6000
    expect $11, "with an MMC1, $6000 after $11 was written to it"
    lda $6001
    expect $22, "with an MMC1, $6001 after $22 was written to it"
    lda $6800
    expect $33, "with an MMC1, $6800 after $33 was written to it"
    lda $7000
    expect $44, "with an MMC1, $7000 after $44 was written to it"
    lda $7FFF
    expect $55, "with an MMC1, $7FFF after $55 was written to it"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
