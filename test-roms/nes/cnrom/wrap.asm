; CNROM ignores the bits beyond its ROM
; Wrong: CNROM does not ignore the high bits of a bank number, which games set
; Stuck: CNROM does not ignore the high bits of a bank number, which games set
; Milestone: mappers
; Needs: cnrom/chr
; Rules: nes.mapper.cnrom
; Source: NESdev wiki, "CNROM"

DEF INES_MAPPER EQU 3
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, $32
    expect_chr $0000, 2, "of four, after writing $32,"
    first_chr_bank
    jmp Done

    prg_banks 2, 16
    chr_banks 4, 8
