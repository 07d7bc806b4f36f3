; Bit 6 of $8000 swaps register 6's bank with the fixed one at $C000
; Wrong: Bit 6 of the MMC3's $8000 does not swap the banks at $8000 and $C000
; Milestone: mappers
; Needs: mmc3/fixed
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank $46, 1
    set_bank $47, 2
    expect_prg $8000, 6, "with registers 6 and 7 at 1 and 2"
    expect_prg $A000, 2, "with registers 6 and 7 at 1 and 2"
    expect_prg $C000, 1, "with registers 6 and 7 at 1 and 2"
    expect_prg $E000, 7, "with registers 6 and 7 at 1 and 2"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
