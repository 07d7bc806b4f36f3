; A button reads 1 again when it is let go
; Wrong: P1 does not follow a button that is pressed and let go
; Milestone: input
; Needs: joypad/a joypad/right
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Tap: a right
; Seconds: 1

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    changes_of ACTIONS, rewriting
    expect_between 2, 6, "the number of changes of the A button in 8 frames"
    changes_of DIRECTIONS, rewriting
    expect_between 2, 6, "the number of changes of Right in 8 frames"
    jp Done
