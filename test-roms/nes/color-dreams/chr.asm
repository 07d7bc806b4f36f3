; Bits 4-7 pick 8 KiB of CHR
; Wrong: Bits 4-7 of the register of Color Dreams do not pick 8 KiB of CHR
; Milestone: mappers
; Needs: color-dreams/present cartridge/chr-rom
; Rules: nes.mapper.color-dreams
; Source: NESdev wiki, "Color Dreams"

DEF INES_MAPPER EQU 11
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, $12
    expect_chr $0000, 1, "after writing $12"
    expect_chr $1C00, 1, "after the same"
    store LATCH, $21
    expect_chr $0000, 2, "after writing $21"
    expect_chr $1C00, 2, "after the same"
    store LATCH, $C3
    expect_chr $0000, 12, "after writing $C3"
    expect_chr $1C00, 12, "after the same"
    store LATCH, $03
    expect_chr $0000, 0, "after writing $03"
    expect_chr $1C00, 0, "after the same"
    first_chr_bank
    jmp Done

    prg_banks 4, 32
    chr_banks 16, 8
