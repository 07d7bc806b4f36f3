; UxROM's mirroring is the header's
; Wrong: UxROM does not take its mirroring from the header
; Milestone: mappers
; Needs: uxrom/present cartridge/vertical
; Rules: nes.cartridge.mirroring
; Source: NESdev wiki, "UxROM"

DEF INES_MAPPER EQU 2
DEF INES_VERTICAL EQU 1
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, 1
    expect_vertical "with vertical mirroring"
    jmp Done

    prg_banks 4, 16
