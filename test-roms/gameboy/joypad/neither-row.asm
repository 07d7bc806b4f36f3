; With neither row selected, no button shows
; Wrong: With neither row selected, the low four bits of P1 do not read 1
; Milestone: input
; Needs: joypad/rows
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"
; Hold: a down

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    settle
    read_row ACTIONS
    expect_row NEITHER, $0F, "A and Down held"
    read_row DIRECTIONS
    expect_row NEITHER, $0F, "A and Down held"
    jp Done
