; Bits 4-5 pick 32 KiB of PRG
; Wrong: Bits 4-5 of the register of GxROM do not pick 32 KiB of PRG
; Milestone: mappers
; Needs: gxrom/present
; Rules: nes.mapper.gxrom
; Source: NESdev wiki, "GxROM"

DEF INES_MAPPER EQU 66
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $12
    expect_prg $8000, 1, "after writing $12 to $8000"
    expect_prg $E000, 1, "after the same"
    store $FFE0, $21
    expect_prg $8000, 2, "after writing $21 to $FFE0"
    expect_prg $E000, 2, "after the same"
    store $C000, $03
    expect_prg $8000, 0, "after writing $03 to $C000"
    expect_prg $E000, 0, "after the same"
    jmp Done

    prg_banks 4, 32
    chr_banks 4, 8
