; Only a request that IE enables ends HALT
; Wrong: HALT is ended by a request that IE does not enable
; Milestone: interrupts
; Needs: halt/sleeps interrupts/ie-mask
; Rules: halt.wake
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/interrupts.inc"

Main:
    timer_due_in 4
    arm INT_TIMER
    put rIF, INT_SERIAL
    ei
    delay 2
    halt
    nop
    expect_taken 1, "before HALT ends, with a disabled request waiting in IF,"
    put rLCDC, LCD_ON
    timer_due_in 2
    arm INT_VBLANK
    ei
    delay 2
    halt
    nop
    expect_taken 1, "before HALT ends, with the timer running but disabled in IE,"
    jp Done
