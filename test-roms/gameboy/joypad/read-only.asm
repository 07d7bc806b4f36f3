; A write does not change the low four bits of P1
; Wrong: A write changes the low four bits of P1
; Milestone: input
; Needs: joypad/a
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Hold: a

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    settle
    expect_row $DF, %1110, "A held"
    jp Done
