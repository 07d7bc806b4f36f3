; On a CGB, SC bit 1 makes a transfer 32 times as fast
; Wrong: On a CGB, SC bit 1 does not make a transfer take 32 M-cycles
; Milestone: timing
; Needs: serial/transfer
; Rules: serial.transfer
; Source: Pan Docs, "FF02 - SC: Serial transfer control"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/serial.inc"

Main:
    transfer $83
    delay 10
    ldh a, [rSC]
    expect_set $80, "SC bit 7 after 13 M-cycles"
    delay 40
    ldh a, [rSC]
    expect_clear $80, "SC bit 7 after 60"
    jp Done
