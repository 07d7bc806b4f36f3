; UxROM's register is at all of $8000-$FFFF
; Wrong: UxROM's register is not at all of $8000-$FFFF, and only there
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
    store $8000, 1
    expect_prg $8000, 1, "after writing 1 to $8000"
    store $BFE1, 2
    expect_prg $8000, 2, "after writing 2 to $BFE1"
    store $C000, 3
    expect_prg $8000, 3, "after writing 3 to $C000"
    store $7FFF, 5
    expect_prg $8000, 3, "after writing 5 to $7FFF"
    jmp Done

    prg_banks 8, 16
