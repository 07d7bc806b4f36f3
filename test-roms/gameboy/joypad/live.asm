; P1 follows the buttons without being written again
; Wrong: P1 changes only when it is written, not when a button does
; Milestone: input
; Needs: joypad/release
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Tap: a

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    changes_of ACTIONS
    expect_between 2, 6, "the number of changes of the A button in 8 frames"
    jp Done
