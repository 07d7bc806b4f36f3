; UxROM has up to 16 banks
; Wrong: UxROM is wrong with 256 KiB of PRG ROM
; Milestone: mappers
; Needs: uxrom/prg uxrom/fixed
; Rules: nes.mapper.uxrom
; Source: NESdev wiki, "UxROM"

DEF INES_MAPPER EQU 2
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, 13
    expect_prg $8000, 13, "after writing 13"
    expect_prg $C000, 15, "of 16"
    jmp Done

    prg_banks 16, 16
