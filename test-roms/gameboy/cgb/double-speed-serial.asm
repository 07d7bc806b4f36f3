; In double speed, the serial port keeps pace with the CPU
; Wrong: In double speed, a serial transfer does not take about 1024 M-cycles
; Milestone: timing
; Needs: cgb/speed-switch serial/transfer
; Rules: serial.transfer cgb.speed-switch
; Source: Pan Docs, "Internal Clock"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/serial.inc"

Main:
    switch_speed
    transfer $81
    wait 6 * 128
    ldh a, [rSC]
    expect_set $80, "SC bit 7 after 6 bit times"
    wait 4 * 128
    ldh a, [rSC]
    expect_clear $80, "SC bit 7 after 10 bit times"
    jp Done
