; The STAT interrupt ends HALT on its line
; Wrong: HALT does not end on the line of an LYC interrupt
; Milestone: picture
; Needs: halt/vblank halt/masked ppu/lyc-interrupt-line
; Rules: halt.wake
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/interrupts.inc"

Main:
    put rLYC, 60
    start_lcd_selecting STAT_ON_MATCH
    wait_line 10
    arm INT_STAT | INT_VBLANK
    ei
    delay 2
    halt
    nop
    ldh a, [rLY]
    expect_count 60, "LY after HALT with LYC = 60"
    jp Done
