; Clearing SC bit 7 abandons a transfer
; Wrong: A serial transfer goes on to its interrupt after SC bit 7 is cleared
; Milestone: quirks
; Needs: serial/interrupt serial/not-started
; Rules: serial.transfer
; Source: Pan Docs, "FF02 - SC: Serial transfer control" and "Timeouts"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/serial.inc"

Main:
    transfer $81
    put rSC, $01
    put rIF, 0
    wait 2 * 1024
    ldh a, [rIF]
    expect_clear INT_SERIAL, "IF bit 3 two transfers' time later"
    jp Done
