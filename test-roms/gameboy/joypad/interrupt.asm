; Pressing a selected button requests the joypad interrupt
; Wrong: Pressing a selected button does not request the joypad interrupt
; Milestone: input
; Needs: joypad/release interrupts/if-register
; Rules: joypad.interrupt
; Source: Pan Docs, "INT $60 - Joypad interrupt"
; Tap: a down
; Seconds: 1

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    put rIE, INT_JOYPAD
    put rLCDC, LCD_ON
    FOR ROW, ACTIONS, DIRECTIONS + 1, $10
        put rP1, ROW
        put rIF, 0
        wait 6 * FRAME_CYCLES
        ldh a, [rIF]
        expect_set INT_JOYPAD, "IF bit 4 after a press with P1 = {ROW}"
    ENDR
    jp Done
