; Bit 4 of the MMC1's PRG register disables its RAM
; Wrong: Bit 4 of the MMC1's PRG register does not disable its RAM
; Milestone: quirks
; Needs: mmc1/ram mmc1/prg-large
; Rules: nes.mapper.mmc1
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
    send $E000, $10
    store $6000, $22
    send $E000, 0
    lda $6000
    expect $11, "$6000 after $22 was written with that bit set"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
