; With no cable, a transfer receives $FF
; Wrong: With no cable, a serial transfer does not receive $FF, so a game may see a second player
; Milestone: input
; Needs: serial/ends
; Rules: serial.transfer
; Source: Pan Docs, "Disconnects"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/serial.inc"

Main:
    transfer $81
    wait 8192
    ldh a, [rSB]
    expect $FF, "SB after sending $0A"
    jp Done
