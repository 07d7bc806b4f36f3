; A write picks the 32 KiB bank
; Wrong: AxROM does not show the 32 KiB bank that bits 0-2 pick
; Milestone: mappers
; Needs: axrom/present
; Rules: nes.mapper.axrom
; Source: NESdev wiki, "AxROM"

DEF INES_MAPPER EQU 7
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $01
    expect_prg $8000, 1, "after writing $01 to $8000"
    expect_prg $E000, 1, "after the same"
    store $FFE0, $02
    expect_prg $8000, 2, "after writing $02 to $FFE0"
    expect_prg $E000, 2, "after the same"
    store $C000, $04
    expect_prg $8000, 4, "after writing $04 to $C000"
    expect_prg $E000, 4, "after the same"
    store $FFE0, $17
    expect_prg $8000, 7, "after writing $17 to $FFE0"
    expect_prg $E000, 7, "after the same"
    store $FFE0, $10
    expect_prg $8000, 0, "after writing $10 to $FFE0"
    expect_prg $E000, 0, "after the same"
    jmp Done

    prg_banks 8, 32
