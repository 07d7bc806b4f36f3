; With CHR ROM, mapper 34 is NINA-001, whose registers are at $7FFD-$7FFF
; Wrong: With CHR ROM, mapper 34 does not switch PRG by $7FFD and CHR by $7FFE and $7FFF, as NINA-001 does
; Milestone: quirks
; Needs: bnrom/present
; Rules: nes.mapper.bnrom
; Source: NESdev wiki, "INES Mapper 034"

DEF INES_MAPPER EQU 34
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $7FFD, 1
    store $7FFE, 13
    store $7FFF, 6
    expect_prg $8000, 1, "after writing 1, 13 and 6"
    expect_chr $0000, 13, "after the same"
    expect_chr $1000, 6, "after the same"
    store $7FFD, 0
    store $7FFE, 2
    store $7FFF, 9
    expect_prg $8000, 0, "after writing 0, 2 and 9"
    expect_chr $0000, 2, "after the same"
    expect_chr $1000, 9, "after the same"
    jmp Done

    prg_banks 2, 32
    chr_banks 16, 4
