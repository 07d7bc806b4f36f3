; A handler of the LYC interrupt can scroll the rest of the screen
; Wrong: A handler of the LYC interrupt does not scroll the screen from the right line
; Milestone: picture
; Needs: picture/split-scx picture/mode-2-write picture/hblank-write halt/stat interrupts/reti-enables
; Rules: ppu.lyc ppu.scroll
; Source: Pan Docs, "Using the STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 10, 0, 2, 18, SOLID_3
    put rLYC, 71
    start_lcd_selecting STAT_ON_MATCH
    put rIE, INT_VBLANK | INT_STAT
    ei
.sleep
    halt
    nop
    jr .sleep

Scroll:
    wait_mode 3
    wait_mode 0
    put rSCX, 40
    reti

    handler INT_VBLANK
    put rSCX, 0
    reti

    handler INT_STAT
    jp Scroll

    expect_area 40, 0, 16, 72, "0", "the part down to line 71"
    expect_area 40, 72, 16, 72, "3", "the part from line 72"
