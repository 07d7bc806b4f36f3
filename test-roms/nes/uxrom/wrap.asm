; Bank numbers beyond the ROM wrap round
; Wrong: A bank number beyond the ROM does not wrap round
; Stuck: A bank number beyond the ROM does not wrap round
; Milestone: mappers
; Needs: uxrom/prg
; Rules: nes.mapper.uxrom
; Source: NESdev wiki, "UxROM"

DEF INES_MAPPER EQU 2
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, 13
    expect_prg $8000, 5, "on a UxROM of eight, after writing 13,"
    jmp Done

    prg_banks 8, 16
