; A push takes three cycles and a pull four
; Wrong: A push or a pull takes the wrong number of cycles
; Milestone: timing
; Priority: high
; Needs: cycles/counted cpu/stack-wrap
; Rules: 6502.timing.cycles
; Source: 64doc, "6510 Instruction Timing"
; Seconds: 1

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    takes 3, PHA
    takes 3, PHP
    takes 4, PLA
    takes 4, PLP
    jmp Done
