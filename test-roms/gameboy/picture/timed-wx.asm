; A write to WX leaves the lines above alone, even if the program never looked at the PPU
; Wrong: A write to WX, timed by counting cycles, does not change the lines below and only those; the PPU may be running behind the CPU
; Milestone: timing
; Needs: picture/split-wx ppu/line-rate
; Rules: ppu.window.position
; Source: Pan Docs, "Window mid-frame behavior"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 0, 0
    put rLCDC, LCD_ON | LCD_WINDOW
.frame
    wait_line 145
    put rWX, 7
    wait_line 1
    wait 71 * LINE_CYCLES
    put rWX, 87
    jp .frame

    expect_area 24, 8, 8, 56, "3", "the part above line 72"
    expect_area 24, 80, 8, 56, "0", "the part below it"
