; A speed switch clears DIV
; Wrong: A speed switch does not clear DIV
; Milestone: timing
; Needs: cgb/speed-switch timer/div-clear timer/div-rate
; Rules: cgb.speed-switch.divider cgb.speed-switch
; Source: Pan Docs, "FF04 - DIV: Divider register"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/wait.inc"

; An emulator may count through the 2,050 M-cycles for which Pan Docs has the CPU pause.
Main:
    ldh [rDIV], a
    wait 100 * 64
    switch_speed
    ldh a, [rDIV]
    expect_between 0, 33, "DIV after a switch that began with it at 100"
    jp Done
