; Changing a byte in memory takes two cycles more than reading it
; Wrong: A shift, rotate, increment or decrement of memory takes the wrong number of cycles
; Milestone: timing
; Priority: high
; Needs: cycles/counted
; Rules: 6502.timing.cycles
; Source: 64doc, "6510 Instruction Timing"
; Seconds: 2

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    takes 5, ASL $10
    takes 5, LSR $10
    takes 5, ROL $10
    takes 5, ROR $10
    takes 5, INC $10
    takes 5, DEC $10
    takes 6, ASL $01,X
    takes 6, LSR $01,X
    takes 6, ROL $01,X
    takes 6, ROR $01,X
    takes 6, INC $01,X
    takes 6, DEC $01,X
    takes 6, ASL $0310
    takes 6, LSR $0310
    takes 6, ROL $0310
    takes 6, ROR $0310
    takes 6, INC $0310
    takes 6, DEC $0310
    takes 7, ASL $02F0,X
    takes 7, LSR $02F0,X
    takes 7, ROL $02F0,X
    takes 7, ROR $02F0,X
    takes 7, INC $02F0,X
    takes 7, DEC $02F0,X
    jmp Done
