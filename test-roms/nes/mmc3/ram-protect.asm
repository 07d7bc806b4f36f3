; $A001 protects or disables the MMC3's RAM
; Wrong: The MMC3's $A001 does not protect its RAM from writes
; Milestone: quirks
; Needs: mmc3/ram
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
DEF INES_BATTERY EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $A001, $80
    store $6000, $11
    store $A001, $C0
    store $6000, $22
    lda $6000
    expect $11, "$6000 after $22 was written with $A001 = $C0"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
