; A line goes through modes 2, 3 and 0, in that order
; Wrong: A line does not go through modes 2, 3 and 0, in that order
; Milestone: picture
; Needs: ppu/mode-visible
; Rules: ppu.stat.mode
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/modes.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 10
    ldh a, [rSTAT]
    and STAT_MODE
    ld b, a
    ld c, a
    call NextMode
    ld d, a
    call NextMode
    expect_count 0, "the third mode of a line"
    ld a, d
    expect_count 3, "the second mode of a line"
    ld a, c
    expect_count 2, "the first mode of a line"
    jp Done
