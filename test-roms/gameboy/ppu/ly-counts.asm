; With the LCD on, LY counts
; Wrong: LY never changes with the LCD on
; Milestone: picture
; Rules: ppu.line
; Source: Pan Docs, "FF44 - LY: LCD Y coordinate"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"

Main:
    put rLCDC, LCD_ON
    wait 500
    ldh a, [rLY]
    ld b, a
    wait 3000
    ldh a, [rLY]
    sub b
    expect_between 1, 255, "the number of its steps in 3000 M-cycles"
    jp Done
