; A shift, SET or RES of [HL] takes 4 M-cycles
; Wrong: A shift, SET or RES of [HL] does not take 4 M-cycles
; Milestone: timing
; Priority: high
; Needs: timing/prefixed
; Rules: cpu.timing.cycles
; Source: gb-ctr, "Rotate, shift, and bit operation instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes 4, rlc [hl]
    takes 4, rrc [hl]
    takes 4, rl [hl]
    takes 4, rr [hl]
    takes 4, sla [hl]
    takes 4, sra [hl]
    takes 4, swap [hl]
    takes 4, srl [hl]
    FOR N, 8
        takes 4, res {d:N}, [hl]
        takes 4, set {d:N}, [hl]
    ENDR
    jp Done
