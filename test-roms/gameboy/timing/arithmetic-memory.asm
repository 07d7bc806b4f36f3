; Arithmetic on [HL] or a constant takes 2 M-cycles
; Wrong: Arithmetic on [HL] or a constant does not take 2 M-cycles
; Milestone: timing
; Priority: high
; Needs: timing/arithmetic
; Rules: cpu.timing.cycles
; Source: gb-ctr, "8-bit arithmetic and logical instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes 2, add [hl]
    takes 2, add 1
    takes 2, adc [hl]
    takes 2, adc 1
    takes 2, sub [hl]
    takes 2, sub 1
    takes 2, sbc [hl]
    takes 2, sbc 1
    takes 2, and [hl]
    takes 2, and 1
    takes 2, xor [hl]
    takes 2, xor 1
    takes 2, or [hl]
    takes 2, or 1
    takes 2, cp [hl]
    takes 2, cp 1
    jp Done
