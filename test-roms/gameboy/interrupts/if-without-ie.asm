; A request sets its bit of IF whatever IE holds
; Wrong: A source does not set its bit of IF while IE disables it
; Milestone: interrupts
; Needs: timer/interrupt timer/rate-16 ppu/vblank-interrupt ppu/line-rate
; Rules: interrupt.if-latch
; Source: Pan Docs, "FF0F - IF: Interrupt flag"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"

Main:
    put rTIMA, $F0
    put rTAC, TAC_16
    wait 512
    put rTAC, 0
    ldh a, [rIF]
    expect_set INT_TIMER, "IF bit 2 after a timer overflow with IE = 0"
    put rLCDC, LCD_ON
    wait 2 * FRAME_CYCLES
    ldh a, [rIF]
    expect_set INT_VBLANK, "IF bit 0 after a frame with IE = 0"
    jp Done
