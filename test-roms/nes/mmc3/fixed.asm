; In mode 0 the last two banks are at $C000 and $E000
; Wrong: The MMC3 does not keep its last two banks at $C000 and $E000 in mode 0
; Milestone: mappers
; Needs: mmc3/prg
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 6, 1
    set_bank 7, 2
    expect_prg $C000, 6, "of eight"
    expect_prg $E000, 7, "of eight"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
