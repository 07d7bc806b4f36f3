; LCDC reads as it was written
; Wrong: LCDC does not read as it was written
; Milestone: picture
; Rules: ppu.registers
; Source: Pan Docs, "FF40 - LCDC: LCD control"

INCLUDE "include/check.inc"

Main:
    reads_back rLCDC, $7F, "LCDC"
    put rLCDC, LCD_ON
    ldh a, [rLCDC]
    expect LCD_ON, "LCDC after writing $91"
    jp Done
