; A branch that is not taken takes two cycles
; Wrong: A branch that is not taken does not take two cycles
; Milestone: timing
; Priority: high
; Needs: cycles/counted cpu/bvc cpu/bvs
; Rules: 6502.branch.timing
; Source: 64doc, "6510 Instruction Timing"
; Seconds: 1

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    takes_as 2, "`BMI`", BMI @ + 2
    takes_as 2, "`BVS`", BVS @ + 2
    takes_as 2, "`BCS`", BCS @ + 2
    takes_as 2, "`BEQ`", BEQ @ + 2
    store LoopFlags, FLAG_I | FLAG_N | FLAG_V | FLAG_Z | FLAG_C
    takes_as 2, "`BPL`", BPL @ + 2
    takes_as 2, "`BVC`", BVC @ + 2
    takes_as 2, "`BCC`", BCC @ + 2
    takes_as 2, "`BNE`", BNE @ + 2
    jmp Done
