; Each line is drawn from the registers as they are then
; Wrong: A frame is drawn from the registers as they are at one moment; each line should use them as they are when it is drawn
; Milestone: picture
; Needs: picture/map-9800 ppu/ly-order
; Rules: ppu.fetcher
; Source: Pan Docs, "Mid-frame behavior"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    ; Below the split, any one of three changes makes the place solid.
    tiles MAP_0, 10, 0, 10, 18, SOLID_3
    tiles MAP_1, 0, 0, 20, 18, SOLID_3
    put rLCDC, LCD_ON
.frame
    wait_line 145
    put rSCX, 0
    put rLCDC, LCD_ON
    put rBGP, SHADES
    wait_line 72
    put rSCX, 80
    put rLCDC, LCD_ON | LCD_MAP_1
    put rBGP, $FF
    jr .frame

    expect_area 24, 8, 16, 56, "0", "the part above line 72"
    expect_area 24, 80, 16, 56, "3", "the part below it"
