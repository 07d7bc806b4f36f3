; A write picks the 16 KiB bank at $8000
; Wrong: UxROM does not put the 16 KiB bank that was written at $8000
; Milestone: mappers
; Needs: uxrom/present
; Rules: nes.mapper.uxrom
; Source: NESdev wiki, "UxROM"

DEF INES_MAPPER EQU 2
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, 1
    expect_prg $8000, 1, "after writing 1"
    expect_prg $A000, 1, "after writing 1"
    store LATCH, 2
    expect_prg $8000, 2, "after writing 2"
    expect_prg $A000, 2, "after writing 2"
    store LATCH, 4
    expect_prg $8000, 4, "after writing 4"
    expect_prg $A000, 4, "after writing 4"
    store LATCH, 7
    expect_prg $8000, 7, "after writing 7"
    expect_prg $A000, 7, "after writing 7"
    store LATCH, 0
    expect_prg $8000, 0, "after writing 0"
    expect_prg $A000, 0, "after writing 0"
    jmp Done

    prg_banks 8, 16
