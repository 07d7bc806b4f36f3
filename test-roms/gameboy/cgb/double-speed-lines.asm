; In double speed, a line takes 228 M-cycles
; Wrong: In double speed, a line does not take 228 M-cycles; the PPU should keep its pace
; Milestone: cgb
; Needs: cgb/speed-switch ppu/line-rate
; Rules: cgb.speed-switch ppu.line
; Source: Pan Docs, "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"

Main:
    switch_speed
    put rLCDC, LCD_ON
    wait_line 2
    wait 32 * 2 * LINE_CYCLES + 100
    ldh a, [rLY]
    sub 2
    expect_between 30, 34, "the number of lines in 32 x 228 M-cycles"
    jp Done
