; The MMC1 has four bits of PRG bank
; Wrong: The MMC1 is wrong with 256 KiB of PRG ROM
; Stuck: The MMC1 takes bit 4 of its PRG register for part of the bank number
; Milestone: mappers
; Needs: mmc1/fixed-last
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    send $E000, 13
    expect_prg $8000, 13, "after sending 13"
    expect_prg $C000, 15, "of 16"
    send $E000, $12
    expect_prg $8000, 2, "after sending $12, whose bit 4 is for RAM,"
    jmp Done

    prg_banks 16, 16
    chr_banks 8, 4
