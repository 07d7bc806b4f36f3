; Registers 6 and 7 pick the 8 KiB banks at $8000 and $A000
; Wrong: The MMC3's registers 6 and 7 do not pick the 8 KiB banks at $8000 and $A000
; Milestone: mappers
; Needs: mmc3/present
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 6, 1
    set_bank 7, 4
    expect_prg $8000, 1, "with 1 and 4 in them"
    expect_prg $A000, 4, "with the same"
    set_bank 6, 6
    set_bank 7, 3
    expect_prg $8000, 6, "with 6 and 3 in them"
    expect_prg $A000, 3, "with the same"
    set_bank 6, 0
    set_bank 7, 7
    expect_prg $8000, 0, "with 0 and 7 in them"
    expect_prg $A000, 7, "with the same"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
