; BRK takes seven cycles and RTI six
; Wrong: `BRK` and `RTI` do not take seven and six cycles
; Milestone: timing
; Priority: high
; Needs: cycles/counted interrupts/brk-return
; Rules: 6502.interrupt.sequence
; Source: 64doc, "6510 Instruction Timing"

DEF IRQ_VECTOR EQU Return
INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    takes_as 13, "`BRK` and `RTI` together", db $00, $EA
    jmp Done
