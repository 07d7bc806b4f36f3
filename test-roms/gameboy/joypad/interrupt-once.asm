; A button that stays down requests no more interrupts
; Wrong: The joypad interrupt is requested again while a button stays down
; Milestone: input
; Needs: joypad/interrupt
; Rules: joypad.interrupt
; Source: Pan Docs, "INT $60 - Joypad interrupt"
; Hold: a

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    put rIE, INT_JOYPAD
    put rP1, ACTIONS
    settle
    put rIF, 0
    wait 3 * FRAME_CYCLES
    ldh a, [rIF]
    expect_clear INT_JOYPAD, "IF bit 4"
    jp Done
