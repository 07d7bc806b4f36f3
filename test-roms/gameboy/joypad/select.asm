; Select is bit 2 of the buttons' row
; Wrong: A held button does not clear just its own bit of P1
; Milestone: input
; Needs: joypad/rows
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Hold: select

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    settle
    expect_row ACTIONS, %1011, "select held"
    expect_row DIRECTIONS, %1111, "select held"
    jp Done
