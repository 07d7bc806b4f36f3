; A write takes no longer for crossing a page
; Wrong: An indexed write takes a different time when it crosses a page
; Milestone: timing
; Priority: high
; Needs: cycles/indexed-store cycles/modify
; Rules: 6502.addressing.page-cross
; Source: 64doc, "6510 Instruction Timing"
; Seconds: 1

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    store Index, $10
    takes 5, STA $02F0,X
    takes 5, STA $02F0,Y
    takes 6, STA ($08),Y
    takes 7, ASL $02F0,X
    takes 7, LSR $02F0,X
    takes 7, ROL $02F0,X
    takes 7, ROR $02F0,X
    takes 7, INC $02F0,X
    takes 7, DEC $02F0,X
    jmp Done
