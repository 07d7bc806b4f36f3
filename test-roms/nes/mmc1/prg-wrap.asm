; Bank numbers beyond the ROM wrap round
; Wrong: A bank number beyond the ROM does not wrap round
; Stuck: A bank number beyond the ROM does not wrap round
; Milestone: mappers
; Needs: mmc1/chr-4k
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %11100
    send $E000, 13
    expect_prg $8000, 5, "on an MMC1 of eight, after sending 13,"
    send $A000, 13
    expect_chr $0000, 5, "on an MMC1 of eight, after sending 13,"
    first_chr_bank
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
