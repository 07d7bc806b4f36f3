; Selecting the row of a held button requests the joypad interrupt
; Wrong: Selecting the row of a button that is already down does not request the joypad interrupt, though a bit of P1 falls
; Milestone: input
; Needs: joypad/interrupt joypad/neither-row
; Rules: joypad.interrupt
; Source: Pan Docs, "INT $60 - Joypad interrupt"
; Hold: a

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    put rIE, INT_JOYPAD
    put rP1, NEITHER
    settle
    put rIF, 0
    read_row ACTIONS
    delay 32
    ldh a, [rIF]
    expect_set INT_JOYPAD, "IF bit 4 after writing $10 to P1, with A held,"
    jp Done
