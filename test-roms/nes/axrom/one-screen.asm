; AxROM shows one nametable in all four places
; Wrong: AxROM does not show one nametable in all four places
; Milestone: mappers
; Needs: axrom/present ppu/address
; Rules: nes.mapper.axrom
; Source: NESdev wiki, "AxROM"

DEF INES_MAPPER EQU 7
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
    chr_banks 1, 8
