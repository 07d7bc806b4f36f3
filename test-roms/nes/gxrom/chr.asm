; Bits 0-1 pick 8 KiB of CHR
; Wrong: Bits 0-1 of the register of GxROM do not pick 8 KiB of CHR
; Milestone: mappers
; Needs: gxrom/present cartridge/chr-rom
; Rules: nes.mapper.gxrom
; Source: NESdev wiki, "GxROM"

DEF INES_MAPPER EQU 66
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, $21
    expect_chr $0000, 1, "after writing $21"
    expect_chr $1C00, 1, "after the same"
    store LATCH, $12
    expect_chr $0000, 2, "after writing $12"
    expect_chr $1C00, 2, "after the same"
    store LATCH, $30
    expect_chr $0000, 0, "after writing $30"
    expect_chr $1C00, 0, "after the same"
    first_chr_bank
    jmp Done

    prg_banks 4, 32
    chr_banks 4, 8
