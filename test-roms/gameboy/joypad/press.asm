; A held button reads 0 in P1
; Wrong: No held button shows in P1
; Milestone: input
; Needs: joypad/idle
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Hold: a right

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    settle
    read_row DIRECTIONS
    ld c, a
    read_row ACTIONS
    and c
    and $0F
    expect_not $0F, "the low half of P1, both rows together, with A and Right held"
    jp Done
