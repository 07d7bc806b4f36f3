; Bits 0-1 pick 32 KiB of PRG
; Wrong: Bits 0-1 of the register of Color Dreams do not pick 32 KiB of PRG
; Milestone: mappers
; Needs: color-dreams/present
; Rules: nes.mapper.color-dreams
; Source: NESdev wiki, "Color Dreams"

DEF INES_MAPPER EQU 11
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $21
    expect_prg $8000, 1, "after writing $21 to $8000"
    expect_prg $E000, 1, "after the same"
    store $FFE0, $12
    expect_prg $8000, 2, "after writing $12 to $FFE0"
    expect_prg $E000, 2, "after the same"
    store $C000, $30
    expect_prg $8000, 0, "after writing $30 to $C000"
    expect_prg $E000, 0, "after the same"
    jmp Done

    prg_banks 4, 32
    chr_banks 4, 8
