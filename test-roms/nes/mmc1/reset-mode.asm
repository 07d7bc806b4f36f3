; A write with bit 7 set also selects mode 3
; Wrong: A write with bit 7 set does not put the MMC1 in PRG mode 3
; Milestone: mappers
; Needs: mmc1/mode-change mmc1/reset
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01000
    send $E000, 5
    store $8000, $80
    expect_prg $8000, 5, "after $80 in mode 2"
    expect_prg $C000, 7, "after the same"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
