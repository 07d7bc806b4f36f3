; A transfer takes eight bits of 128 M-cycles
; Wrong: A serial transfer does not take about 1024 M-cycles
; Milestone: timing
; Needs: serial/interrupt serial/no-cable timing/cpu-speed
; Rules: serial.transfer
; Source: Pan Docs, "Serial Data Transfer (Link Cable)"

INCLUDE "include/check.inc"

; The first bit may be short, as the serial clock runs freely, so the checks leave over a bit either way.
Main:
    put rIE, INT_SERIAL
    put rSB, "\n"
    put rSC, $81
    delay 6 * 128
    ldh a, [rSC]
    expect_set $80, "SC bit 7 after 6 bit times"
    ldh a, [rIF]
    expect_clear INT_SERIAL, "IF bit 3 after 6 bit times"
    delay 4 * 128
    ldh a, [rSC]
    expect_clear $80, "SC bit 7 after 10 bit times"
    ldh a, [rIF]
    expect_set INT_SERIAL, "IF bit 3 after 10 bit times"
    ldh a, [rSB]
    expect $FF, "SB after a transfer with no cable"
    jp Done
