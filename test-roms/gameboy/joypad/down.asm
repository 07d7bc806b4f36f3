; Down is bit 3 of the pad's row
; Wrong: A held button does not clear just its own bit of P1
; Milestone: input
; Needs: joypad/rows
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Hold: down

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    settle
    expect_row DIRECTIONS, %0111, "down held"
    expect_row ACTIONS, %1111, "down held"
    jp Done
