; With KEY1 bit 0 set, STOP switches speed
; Wrong: KEY1 does not show STOP switching speed
; Stuck: With KEY1 bit 0 set, STOP does not switch speed and go on
; Milestone: cgb
; Rules: cgb.speed-switch
; Source: Pan Docs, "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    put rKEY1, 1
    ldh a, [rKEY1]
    expect_bits $81, $01, "KEY1 after writing 1"
    switch_speed
    ldh a, [rKEY1]
    expect_bits $81, $80, "KEY1 after STOP"
    put rKEY1, 0
    ldh a, [rKEY1]
    expect_bits $81, $80, "KEY1 after writing 0 in double speed"
    switch_speed
    ldh a, [rKEY1]
    expect_bits $81, $00, "KEY1 after a second STOP"
    jp Done
