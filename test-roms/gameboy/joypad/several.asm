; Several buttons can be held at once
; Wrong: Buttons that are held together do not all show in P1
; Milestone: input
; Needs: joypad/a joypad/start joypad/left joypad/up
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Hold: a start left up

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    settle
    expect_row ACTIONS, %0110, "A, Start, Left and Up held"
    expect_row DIRECTIONS, %1001, "A, Start, Left and Up held"
    jp Done
