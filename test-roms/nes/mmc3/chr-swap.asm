; Bit 7 of $8000 swaps the two pattern tables
; Wrong: Bit 7 of the MMC3's $8000 does not swap the two halves of CHR
; Milestone: mappers
; Needs: mmc3/chr-2k mmc3/chr-1k
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank $80, 10
    set_bank $81, 4
    set_bank $82, 15
    set_bank $83, 1
    set_bank $84, 9
    set_bank $85, 6
    expect_chr $0000, 15, "with registers 0 to 5 at 10, 4, 15, 1, 9 and 6"
    expect_chr $0400, 1, "with registers 0 to 5 at 10, 4, 15, 1, 9 and 6"
    expect_chr $0800, 9, "with registers 0 to 5 at 10, 4, 15, 1, 9 and 6"
    expect_chr $0C00, 6, "with registers 0 to 5 at 10, 4, 15, 1, 9 and 6"
    expect_chr $1000, 10, "with registers 0 to 5 at 10, 4, 15, 1, 9 and 6"
    expect_chr $1400, 11, "with registers 0 to 5 at 10, 4, 15, 1, 9 and 6"
    expect_chr $1800, 4, "with registers 0 to 5 at 10, 4, 15, 1, 9 and 6"
    expect_chr $1C00, 5, "with registers 0 to 5 at 10, 4, 15, 1, 9 and 6"
    first_chr_bank
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
