; With both rows selected, the buttons of both show
; Wrong: With both rows selected, P1 does not show the buttons of both
; Milestone: quirks
; Needs: joypad/a joypad/down
; Rules: joypad.matrix
; Source: Pan Docs, "Using the joypad interrupt"
; Hold: a down

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    settle
    expect_row BOTH, %0110, "A and Down held"
    jp Done
