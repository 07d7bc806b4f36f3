; SB shifts a bit at a time
; Wrong: SB does not shift left a bit at a time during a transfer
; Milestone: quirks
; Needs: serial/transfer
; Rules: serial.transfer
; Source: Pan Docs, "FF01 - SB: Serial transfer data"

INCLUDE "include/check.inc"
INCLUDE "include/serial.inc"

Main:
    transfer $81
    delay 3 * 128 + 64
    ldh a, [rSB]
    expect_either $57, $AF, "SB, from $0A, after three or four bits"
    jp Done
