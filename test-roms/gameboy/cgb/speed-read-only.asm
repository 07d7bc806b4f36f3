; A write does not change KEY1 bit 7
; Wrong: Writing KEY1 changes bit 7, which should show the speed until the next STOP
; Milestone: cgb
; Needs: cgb/speed-switch
; Rules: cgb.speed-switch
; Source: Pan Docs, "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    put rKEY1, $81
    ldh a, [rKEY1]
    expect_clear $80, "KEY1 bit 7 after writing $81 at normal speed"
    switch_speed
    put rKEY1, 0
    ldh a, [rKEY1]
    expect_set $80, "KEY1 bit 7 after writing 0 in double speed"
    jp Done
