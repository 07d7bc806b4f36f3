; Bit 4 picks one of two nametables
; Wrong: Bit 4 of AxROM's register does not pick between two nametables
; Milestone: mappers
; Needs: axrom/one-screen
; Rules: nes.mapper.axrom
; Source: NESdev wiki, "AxROM"

DEF INES_MAPPER EQU 7
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, $00
    mark_ppu $2100, $11
    store LATCH, $10
    mark_ppu $2100, $22
    store LATCH, $01
    expect_ppu $2100, $11, "back in the first"
    store LATCH, $11
    expect_ppu $2100, $22, "back in the second"
    jmp Done

    prg_banks 4, 32
