; Start is bit 3 of the buttons' row
; Wrong: A held button does not clear just its own bit of P1
; Milestone: input
; Needs: joypad/rows
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Hold: start

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    settle
    expect_row ACTIONS, %0111, "start held"
    expect_row DIRECTIONS, %1111, "start held"
    jp Done
