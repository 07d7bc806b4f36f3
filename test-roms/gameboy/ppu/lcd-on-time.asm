; The first line after switching the LCD on is short, and has no mode 2
; Wrong: The first line after switching the LCD on does not show mode 0 until M-cycle 20 and mode 3 until 63, and end at 113
; Milestone: quirks
; Needs: ppu/lcd-on ppu/modes timing/reads timing/writes
; Rules: ppu.lcd-on.first-line
; Source: Mooneye, ppu/lcdon_timing

INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"

; reads REGISTER, M_CYCLES, MASK, VALUE, "what"
MACRO reads
    ld de, \1
    put rLCDC, LCD_ON
    delay \2 - 2
    ld a, [de]
    and \3
    expect_count \4, \5, " \2 M-cycles after the write"
    call LcdOff
ENDM

Main:
    reads rSTAT, 19, STAT_MODE, 0, "the mode"
    reads rSTAT, 20, STAT_MODE, 3, "the mode"
    reads rSTAT, 62, STAT_MODE, 3, "the mode"
    reads rSTAT, 63, STAT_MODE, 0, "the mode"
    reads rLY, 112, $FF, 0, "LY"
    reads rLY, 113, $FF, 1, "LY"
    jp Done
