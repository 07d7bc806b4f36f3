; In double speed, DIV and TIMA keep pace with the CPU
; Wrong: In double speed, DIV or TIMA does not keep pace with the CPU
; Milestone: cgb
; Needs: cgb/speed-switch timer/div-rate timer/rate-64
; Rules: cgb.speed-switch timer.div
; Source: Pan Docs, "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    switch_speed
    start_timer TAC_64
    steps_of rDIV, 2048
    expect_between 30, 34, "the number of steps of DIV in 2048 M-cycles"
    steps_of rTIMA, 2048
    expect_between 30, 34, "the number of steps of TIMA in 2048 M-cycles with TAC = 7"
    jp Done
