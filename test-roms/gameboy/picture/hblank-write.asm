; A write in HBlank changes the next line
; Wrong: A register written in HBlank does not take effect from the next line
; Milestone: picture
; Needs: picture/split-palette ppu/mode-order picture/position
; Rules: ppu.fetcher
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    put rLCDC, LCD_ON
.frame
    wait_line 145
    put rBGP, SHADES
    wait_hblank 71
    put rBGP, $FF
    jr .frame

    expect_area 0, 64, 160, 8, "0", "line 71 and those above, before BGP is written,"
    expect_area 0, 72, 160, 8, "3", "line 72 and those below"
