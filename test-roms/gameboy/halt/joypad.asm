; A button's interrupt ends HALT
; Wrong: HALT does not wait for a button's interrupt
; Stuck: A button's interrupt does not end HALT, or HALT waits without returning to the loop that reads the buttons
; Milestone: input
; Needs: halt/masked joypad/interrupt
; Rules: halt.wake joypad.interrupt
; Source: Pan Docs, "halt"
; Tap: a

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/joypad.inc"
INCLUDE "include/interrupts.inc"

Main:
    wait_until_released ACTIONS
    arm INT_JOYPAD
    ei
    delay 2
    halt
    nop
    expect_taken 1, "before HALT ends"
    jp Done
