; A speed switch clears KEY1 bit 0
; Wrong: A speed switch does not clear KEY1 bit 0
; Milestone: cgb
; Needs: cgb/speed-armed
; Rules: cgb.speed-switch
; Source: Pan Docs, "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    switch_speed
    ldh a, [rKEY1]
    expect_clear 1, "KEY1 bit 0 after STOP"
    jp Done
