; A new request leaves the others in IF
; Wrong: A new request clears the other bits of IF
; Milestone: interrupts
; Needs: timer/interrupt ppu/vblank-interrupt
; Rules: interrupt.if-latch
; Source: Pan Docs, "FF0F - IF: Interrupt flag"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"

Main:
    put rIE, ALL_INTS
    put rIF, INT_SERIAL
    put rTIMA, $F0
    put rTAC, TAC_16
    wait 512
    put rTAC, 0
    ldh a, [rIF]
    expect_set INT_SERIAL, "IF bit 3 after the timer's request"
    put rIF, INT_SERIAL | INT_TIMER
    put rLCDC, LCD_ON
    wait 2 * FRAME_CYCLES
    ldh a, [rIF]
    expect_bits INT_SERIAL | INT_TIMER, $FF, "IF after the VBlank request"
    jp Done
