; With no button held, the low four bits of P1 read 1
; Wrong: With no button held, the low four bits of P1 do not read 1, so a game sees buttons pressed
; Milestone: input
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    expect_row DIRECTIONS, $0F, "nothing held"
    expect_row ACTIONS, $0F, "nothing held"
    jp Done
