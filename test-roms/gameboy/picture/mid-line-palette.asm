; A write to BGP in mode 3 changes the rest of the line
; Wrong: A write to BGP in the middle of mode 3 does not change just the rest of the line
; Milestone: quirks
; Needs: picture/hblank-write ppu/mode-lengths
; Rules: ppu.palette ppu.write.timing
; Source: Pan Docs, "PPU modes"; Mealybug, m3_bgp_change

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    put rLCDC, LCD_ON
.frame
    wait_line 145
    put rBGP, SHADES
    wait_line 72
    delay 30
    put rBGP, $FF
    jr .frame

    expect_area 0, 72, 16, 1, "0", "the start of the line"
    expect_area 144, 72, 16, 1, "3", "its end"
