; HALT waits for an interrupt, whose handler runs first
; Wrong: With IME set, HALT does not wait until a handler has run
; Stuck: With IME set, an interrupt does not end HALT
; Milestone: interrupts
; Needs: interrupts/ime timer/interrupt ppu/vblank-interrupt
; Rules: halt.wake
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/interrupts.inc"

Main:
    ; Either source will do, and each has a check of its own.
    put rLCDC, LCD_ON
    timer_due_in 16
    arm ALL_INTS
    ei
    delay 2
    halt
    nop
    expect_taken 1, "before the program goes on"
    jp Done
