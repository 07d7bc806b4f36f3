; JSR and RTS take six cycles each
; Wrong: `JSR` or `RTS` does not take six cycles
; Milestone: timing
; Priority: high
; Needs: cycles/counted cpu/stack-wrap
; Rules: 6502.timing.cycles
; Source: 64doc, "6510 Instruction Timing"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    loop_takes 6, "`JSR`", Calls
    takes_as 12, "`JSR` and `RTS` together", JSR Leave
    jmp Done

Calls:
    REPT COPIES
        jsr @ + 3
    ENDR
    jmp EndOfTurn

Leave:
    rts
