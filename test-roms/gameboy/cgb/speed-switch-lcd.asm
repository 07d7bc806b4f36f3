; The PPU goes on after a speed switch with the LCD on
; Wrong: After a speed switch with the LCD on, a line does not take 228 M-cycles
; Stuck: After a speed switch with the LCD on, the CPU or the PPU does not go on
; Milestone: cgb
; Needs: cgb/double-speed-lines
; Rules: cgb.speed-switch ppu.line
; Source: Pan Docs, "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/timer.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 2
    switch_speed
    wait_line 2
    steps_of rLY, 32 * 2 * LINE_CYCLES
    expect_between 30, 34, "the number of lines in 32 x 228 M-cycles"
    jp Done
