; The PPU leaves STAT's enable bits alone
; Wrong: STAT's enable bits, 3 to 6, are lost as the PPU changes mode or line
; Milestone: picture
; Needs: ppu/stat-register ppu/ly-order
; Rules: ppu.registers
; Source: Pan Docs, "FF41 - STAT: LCD status"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLYC, 50
    start_lcd_selecting $78
    wait_line 100
    wait_line 147
    ldh a, [rSTAT]
    expect_bits $78, $78, "STAT a frame after writing $78"
    jp Done
