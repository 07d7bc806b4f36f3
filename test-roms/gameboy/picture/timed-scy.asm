; A write to SCY leaves the lines above alone, even if the program never looked at the PPU
; Wrong: A write to SCY, timed by counting cycles, does not change the lines below and only those; the PPU may be running behind the CPU
; Milestone: timing
; Needs: picture/split-scy ppu/line-rate
; Rules: ppu.scroll
; Source: Pan Docs, "Viewport position (Scrolling)"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 10, 1, 22, SOLID_3
    put rLCDC, LCD_ON
.frame
    wait_line 145
    put rSCY, 0
    wait_line 1
    wait 71 * LINE_CYCLES
    put rSCY, 80
    jp .frame

    expect_area 24, 8, 8, 56, "0", "the part above line 72"
    expect_area 24, 80, 8, 56, "3", "the part below it"
