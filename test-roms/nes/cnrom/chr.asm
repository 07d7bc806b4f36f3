; A write picks the 8 KiB bank of CHR
; Wrong: CNROM does not show the 8 KiB CHR bank that was written
; Milestone: mappers
; Needs: cnrom/present
; Rules: nes.mapper.cnrom
; Source: NESdev wiki, "CNROM"

DEF INES_MAPPER EQU 3
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, 1
    expect_chr $0000, 1, "after writing 1 to $8000"
    expect_chr $1C00, 1, "after the same"
    store $FFE0, 2
    expect_chr $0000, 2, "after writing 2 to $FFE0"
    expect_chr $1C00, 2, "after the same"
    store $C000, 3
    expect_chr $0000, 3, "after writing 3 to $C000"
    expect_chr $1C00, 3, "after the same"
    store $A001, 0
    expect_chr $0000, 0, "after writing 0 to $A001"
    expect_chr $1C00, 0, "after the same"
    first_chr_bank
    jmp Done

    prg_banks 2, 16
    chr_banks 4, 8
