; On a DMG, SC bit 1 does nothing
; Wrong: On a DMG, SC bit 1 makes a transfer faster; only a CGB has that clock
; Milestone: timing
; Needs: serial/transfer
; Rules: serial.transfer
; Source: Pan Docs, "FF02 - SC: Serial transfer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/serial.inc"

Main:
    transfer $83
    wait 6 * 128
    ldh a, [rSC]
    expect_set $80, "SC bit 7, 6 bit times after writing $83,"
    jp Done
