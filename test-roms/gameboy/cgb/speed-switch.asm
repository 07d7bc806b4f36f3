; With KEY1 bit 0 set, STOP switches speed
; Wrong: KEY1 bit 7, which shows double speed, is not set by a STOP with KEY1 bit 0 set
; Stuck: With KEY1 bit 0 set, STOP does not switch speed and go on
; Milestone: cgb
; Rules: cgb.speed-switch
; Source: Pan Docs, "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    switch_speed
    ldh a, [rKEY1]
    expect_set $80, "KEY1 bit 7 after STOP"
    jp Done
