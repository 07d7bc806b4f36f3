; Each arithmetic instruction takes its own number of M-cycles
; Wrong: An arithmetic instruction takes the wrong number of M-cycles
; Milestone: timing
; Priority: high
; Needs: timing/stopwatch
; Rules: cpu.timing.cycles
; Source: gb-ctr, "Sharp SM83 instruction set"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes 1, add b
    takes 2, adc [hl]
    takes 2, cp 0
    takes 1, inc b
    takes 3, inc [hl]
    takes 3, dec [hl]
    takes 1, daa
    takes 1, cpl
    takes 1, scf
    takes 1, ccf
    takes 1, rlca
    takes 1, rrca
    takes 1, rla
    takes 1, rra
    takes 2, inc bc
    takes 2, dec bc
    takes 2, add hl, bc
    takes 2, inc de
    takes 2, dec de
    takes 2, add hl, de
    takes 2, inc hl
    takes 2, dec hl
    takes 2, add hl, hl
    takes 2, inc sp
    takes 2, dec sp
    takes 2, add hl, sp
    takes 4, add sp, 1
    jp Done
