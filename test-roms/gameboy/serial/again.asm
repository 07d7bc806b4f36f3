; A second transfer is like the first
; Wrong: A second serial transfer does not end and request the interrupt as the first did
; Milestone: input
; Needs: serial/interrupt serial/no-cable
; Rules: serial.transfer
; Source: Pan Docs, "Serial Data Transfer (Link Cable)"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/serial.inc"

Main:
    transfer $81
    wait 2 * 1024
    put rIF, 0
    transfer $81
    wait 2 * 1024
    ldh a, [rSC]
    expect_clear $80, "SC bit 7 after the second transfer"
    ldh a, [rIF]
    expect_set INT_SERIAL, "IF bit 3 after it"
    ldh a, [rSB]
    expect $FF, "SB after it"
    jp Done
