; A taken branch takes three cycles
; Wrong: A taken branch does not take one extra cycle
; Milestone: timing
; Priority: high
; Needs: cycles/branch-not-taken
; Rules: 6502.branch.timing
; Source: 64doc, "6510 Instruction Timing"
; Seconds: 1

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    takes_as 3, "a taken `BPL`", BPL @ + 2
    takes_as 3, "a taken `BVC`", BVC @ + 2
    takes_as 3, "a taken `BCC`", BCC @ + 2
    takes_as 3, "a taken `BNE`", BNE @ + 2
    store LoopFlags, FLAG_I | FLAG_N | FLAG_V | FLAG_Z | FLAG_C
    takes_as 3, "a taken `BMI`", BMI @ + 2
    takes_as 3, "a taken `BVS`", BVS @ + 2
    takes_as 3, "a taken `BCS`", BCS @ + 2
    takes_as 3, "a taken `BEQ`", BEQ @ + 2
    jmp Done
