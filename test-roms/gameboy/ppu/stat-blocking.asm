; STAT's sources share one line, and only its rising edge is an interrupt
; Wrong: A STAT source requests an interrupt although another already holds the shared line high
; Milestone: timing
; Needs: ppu/hblank-interrupt ppu/mode1-interrupt ppu/mode-ends
; Rules: ppu.stat.blocking
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

; entering_vblank SOURCES, REQUEST, "how": IF is cleared in the last line's mode 0.
MACRO entering_vblank
    start_lcd_selecting \1
    wait_line 143
    wait_mode 3
    wait_mode 0
    delay 4
    put rIF, 0
    wait_line 146
    ldh a, [rIF]
    expect_bits INT_STAT, \2, "IF on entering mode 1 with \3"
ENDM

Main:
    put rIE, INT_STAT
    put rLYC, $FF
    entering_vblank STAT_ON_MODE_1, INT_STAT, mode 1 selected
    entering_vblank STAT_ON_MODE_0 | STAT_ON_MODE_1, 0, modes 0 and 1 selected
    jp Done
