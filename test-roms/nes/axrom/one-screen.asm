; AxROM shows one nametable in all four places
; Wrong: AxROM does not show one nametable in all four places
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
    store LATCH, $00
    expect_one_screen "with bit 4 clear"
    store LATCH, $10
    expect_one_screen "with bit 4 set"
    jmp Done

    prg_banks 4, 32
