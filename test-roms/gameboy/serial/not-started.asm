; Only SC bit 7 starts a transfer
; Wrong: A serial transfer runs although SC bit 7 was not set
; Milestone: input
; Needs: serial/data
; Rules: serial.transfer
; Source: Pan Docs, "FF02 - SC: Serial transfer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/serial.inc"

Main:
    transfer $01
    wait 4096
    ldh a, [rSC]
    expect_bits $81, $01, "SC after writing $01"
    ldh a, [rIF]
    expect_clear INT_SERIAL, "IF bit 3"
    ldh a, [rSB]
    expect "\n", "SB"
    jp Done
