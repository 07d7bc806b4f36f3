; An indexed store always takes the extra cycle
; Wrong: An indexed store within a page takes the wrong number of cycles
; Milestone: timing
; Priority: high
; Needs: cycles/counted
; Rules: 6502.timing.cycles
; Source: 64doc, "6510 Instruction Timing"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    takes 5, STA $02F0,X
    takes 5, STA $02F0,Y
    takes 6, STA ($08),Y
    jmp Done
