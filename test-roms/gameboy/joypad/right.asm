; Right is bit 0 of the pad's row
; Wrong: A held button does not clear just its own bit of P1
; Milestone: input
; Needs: joypad/rows
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Hold: right

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    settle
    expect_row DIRECTIONS, %1110, "right held"
    expect_row ACTIONS, %1111, "right held"
    jp Done
