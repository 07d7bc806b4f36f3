; $A000 picks the 8 KiB bank at $8000, and the last three follow it
; Wrong: The MMC2 does not show the bank written to $A000 at $8000, and its last three after it
; Milestone: mappers
; Needs: mmc2/present
; Rules: nes.mapper.mmc2
; Source: NESdev wiki, "MMC2"

DEF INES_MAPPER EQU 9
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $A000, 1
    expect_prg $8000, 1, "after writing 1 to $A000"
    store $AFFF, 10
    expect_prg $8000, 10, "after writing 10 to $AFFF"
    store $A000, 4
    expect_prg $8000, 4, "after writing 4 to $A000"
    expect_prg $A000, 13, "of 16"
    expect_prg $C000, 14, "of 16"
    expect_prg $E000, 15, "of 16"
    jmp Done

    prg_banks 16, 8
    chr_banks 8, 4
