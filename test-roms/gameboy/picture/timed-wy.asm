; A write to WY leaves the lines above alone, even if the program never looked at the PPU
; Wrong: A write to WY, timed by counting cycles, undoes a window that has started; the PPU may be running behind the CPU
; Milestone: timing
; Needs: picture/window-wy-latch ppu/line-rate
; Rules: ppu.window.wy-latch
; Source: Pan Docs, "Window rendering criteria"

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
    put rWY, 64
    wait_line 1
    wait 71 * LINE_CYCLES
    put rWY, 200
    jp .frame

    expect_area 24, 8, 8, 56, "0", "the part above line 64"
    expect_area 24, 80, 8, 56, "3", "the window below line 72"
