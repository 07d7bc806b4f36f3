; A button in a row that is not selected requests no interrupt
; Wrong: A button in a row that is not selected requests the joypad interrupt
; Milestone: quirks
; Needs: joypad/interrupt
; Rules: joypad.interrupt
; Source: Pan Docs, "INT $60 - Joypad interrupt"
; Tap: a

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    put rIE, INT_JOYPAD
    put rLCDC, LCD_ON
    put rP1, DIRECTIONS
    put rIF, 0
    wait 6 * FRAME_CYCLES
    ldh a, [rIF]
    expect_clear INT_JOYPAD, "IF bit 4 after pressing A with the pad selected"
    jp Done
