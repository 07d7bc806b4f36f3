; With no cable, a transfer on the external clock waits for ever
; Wrong: With no cable, a serial transfer on the external clock does not wait for ever, so a game may see a second player
; Milestone: input
; Needs: serial/data
; Rules: serial.external-clock
; Source: Pan Docs, "External Clock"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/serial.inc"

Main:
    transfer $80
    wait 8192
    ldh a, [rSC]
    expect_set $80, "SC bit 7 long after writing $80"
    ldh a, [rIF]
    expect_clear INT_SERIAL, "IF bit 3"
    ldh a, [rSB]
    expect "\n", "SB"
    jp Done
