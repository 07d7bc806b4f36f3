; The last bank is always at $C000
; Wrong: UxROM does not keep its last bank at $C000
; Milestone: mappers
; Needs: uxrom/present
; Rules: nes.mapper.uxrom
; Source: NESdev wiki, "UxROM"

DEF INES_MAPPER EQU 2
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    expect_prg $C000, 7, "at power-on"
    store LATCH, 2
    expect_prg $C000, 7, "after writing 2"
    expect_prg $E000, 7, "after writing 2"
    jmp Done

    prg_banks 8, 16
