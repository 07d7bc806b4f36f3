; A second speed switch brings back the normal speed
; Wrong: A second speed switch does not bring back the normal speed
; Stuck: After a second speed switch, the CPU or the PPU does not go on
; Milestone: cgb
; Needs: cgb/speed-read-only cgb/double-speed-lines cgb/double-speed-timer
; Rules: cgb.speed-switch
; Source: Pan Docs, "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/timer.inc"

Main:
    switch_speed
    switch_speed
    ldh a, [rKEY1]
    expect_clear $80, "KEY1 bit 7 after a second STOP"
    put rLCDC, LCD_ON
    wait_line 2
    steps_of rLY, 32 * LINE_CYCLES
    expect_between 30, 34, "the number of lines in 32 x 114 M-cycles"
    steps_of rDIV, 32 * 64
    expect_between 30, 34, "the number of steps of DIV in 32 x 64 M-cycles"
    jp Done
