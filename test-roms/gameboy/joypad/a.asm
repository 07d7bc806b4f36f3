; A is bit 0 of the buttons' row
; Wrong: A held button does not clear just its own bit of P1
; Milestone: input
; Needs: joypad/rows
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Hold: a

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    settle
    expect_row ACTIONS, %1110, "A held"
    expect_row DIRECTIONS, %1111, "A held"
    jp Done
