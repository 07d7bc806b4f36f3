; A load, PUSH or POP takes as long with any register
; Wrong: A load, PUSH or POP of one register takes the wrong number of M-cycles
; Milestone: timing
; Priority: high
; Needs: timing/loads
; Rules: cpu.timing.cycles
; Source: gb-ctr, "8-bit load instructions" and "16-bit load instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes 2, ld c, 0
    takes 2, ld d, 0
    takes 2, ld e, 0
    takes 2, ld h, 0
    takes 2, ld l, 0
    takes 2, ld a, 0
    takes 2, ld c, [hl]
    takes 2, ld d, [hl]
    takes 2, ld e, [hl]
    takes 2, ld h, [hl]
    takes 2, ld l, [hl]
    takes 2, ld a, [hl]
    takes 2, ld [hl], c
    takes 2, ld [hl], d
    takes 2, ld [hl], e
    takes 2, ld [hl], h
    takes 2, ld [hl], l
    takes 2, ld [hl], a
    takes 3, ld de, 0
    takes 3, ld hl, 0
    takes 3, ld sp, 0
    takes 4, push de
    takes 3, pop de
    takes 4, push hl
    takes 3, pop hl
    takes 4, push af
    takes 3, pop af
    jp Done
