; Bank numbers beyond the ROM wrap round
; Wrong: A bank number beyond the ROM does not wrap round
; Stuck: A bank number beyond the ROM does not wrap round
; Milestone: mappers
; Needs: mmc3/prg mmc3/chr-1k
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 6, $3D
    expect_prg $8000, 5, "on an MMC3 of eight, with $3D in register 6,"
    set_bank 2, $F9
    expect_chr $1000, 9, "on an MMC3 of 16, with $F9 in register 2,"
    first_chr_bank
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
