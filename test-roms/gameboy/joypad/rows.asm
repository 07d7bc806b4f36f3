; A 0 in P1 bit 4 selects the pad, and a 0 in bit 5 the other buttons
; Wrong: P1 shows the wrong row; a 0 in bit 4 should select the pad, and a 0 in bit 5 the other buttons
; Milestone: input
; Needs: joypad/press
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Hold: a b select

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    settle
    expect_row DIRECTIONS, $0F, "A, B and Select held"
    read_row ACTIONS
    and $0F
    expect_not $0F, "the low half of P1 after writing $10, with A, B and Select held,"
    jp Done
