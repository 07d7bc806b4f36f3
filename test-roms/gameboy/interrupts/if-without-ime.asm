; A request sets its bit of IF while IME is clear
; Wrong: A source that interrupts after EI does not set its bit of IF while IME is clear
; Milestone: interrupts
; Needs: interrupts/return-address
; Rules: interrupt.if-latch
; Source: Pan Docs, "FF0F - IF: Interrupt flag"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/interrupts.inc"

Main:
    ; A source that never interrupts has a check of its own, so one of the two is enough.
    put rTAC, TAC_16
    put rLCDC, LCD_ON
    put rIE, INT_VBLANK | INT_TIMER
    put rIF, 0
    ld c, 0
    ei
    wait FRAME_CYCLES + 200
    di
    put rIF, 0
    wait FRAME_CYCLES + 200
    ld a, c
    xor 1
    jr nz, .report
    ldh a, [rIF]
    and INT_VBLANK | INT_TIMER
.report
    expect_not 0, "IF, in the bits of VBlank and the timer, after a frame"
    jp Done
