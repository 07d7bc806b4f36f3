; A write picks the 32 KiB bank
; Wrong: BNROM does not show the 32 KiB bank that was written
; Milestone: mappers
; Needs: bnrom/present
; Rules: nes.mapper.bnrom
; Source: NESdev wiki, "INES Mapper 034"

DEF INES_MAPPER EQU 34
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, 1
    expect_prg $8000, 1, "after writing 1 to $8000"
    expect_prg $E000, 1, "after the same"
    store $FFE0, 2
    expect_prg $8000, 2, "after writing 2 to $FFE0"
    expect_prg $E000, 2, "after the same"
    store $C000, 0
    expect_prg $8000, 0, "after writing 0 to $C000"
    expect_prg $E000, 0, "after the same"
    jmp Done

    prg_banks 4, 32
