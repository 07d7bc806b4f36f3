; A transfer on the internal clock ends, even with no cable
; Wrong: A serial transfer on the internal clock never ends, so a game that looks for a second player can hang
; Milestone: input
; Needs: serial/data
; Rules: serial.transfer
; Source: Pan Docs, "FF02 - SC: Serial transfer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/serial.inc"

Main:
    transfer $81
    wait 8192
    ldh a, [rSC]
    expect_clear $80, "SC bit 7 long after writing $81"
    jp Done
