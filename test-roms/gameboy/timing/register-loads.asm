; LD r,r' takes 1 M-cycle
; Wrong: LD r,r' does not take 1 M-cycle
; Milestone: timing
; Priority: high
; Needs: timing/stopwatch
; Rules: cpu.timing.cycles
; Source: gb-ctr, "LD r, r'"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes 1, ld b, c
    takes 1, ld b, d
    takes 1, ld b, e
    takes 1, ld b, h
    takes 1, ld b, l
    takes 1, ld b, a
    takes 1, ld c, c
    takes 1, ld c, d
    takes 1, ld c, e
    takes 1, ld c, h
    takes 1, ld c, l
    takes 1, ld c, a
    takes 1, ld c, b
    takes 1, ld d, c
    takes 1, ld d, d
    takes 1, ld d, e
    takes 1, ld d, h
    takes 1, ld d, l
    takes 1, ld d, a
    takes 1, ld d, b
    takes 1, ld a, c
    takes 1, ld a, d
    takes 1, ld a, e
    takes 1, ld a, h
    takes 1, ld a, l
    takes 1, ld a, a
    takes 1, ld a, b
    jp Done
