; Each load takes its own number of M-cycles
; Wrong: A load takes the wrong number of M-cycles
; Milestone: timing
; Priority: high
; Needs: timing/register-loads
; Rules: cpu.timing.cycles
; Source: gb-ctr, "8-bit load instructions" and "16-bit load instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes 1, nop
    takes 1, ld b, c
    takes 2, ld b, 0
    takes 2, ld b, [hl]
    takes 2, ld [hl], b
    takes 3, ld [hl], 0
    takes 2, ld a, [de]
    takes 2, ld [bc], a
    takes 2, ld a, [hl+]
    takes 2, ld [hl-], a
    takes 4, ld a, [SCRATCH]
    takes 4, ld [SCRATCH], a
    takes 3, ldh a, [hScratch]
    takes 3, ldh [hScratch], a
    takes 2, ldh a, [c]
    takes 2, ldh [c], a
    takes 3, ld bc, 0
    takes 5, ld [SCRATCH], sp
    takes 2, ld sp, hl
    takes 3, ld hl, sp + 1
    takes 4, push bc
    takes 3, pop bc
    takes 2, ld a, [bc]
    takes 2, ld [de], a
    takes 2, ld a, [hl-]
    takes 2, ld [hl+], a
    jp Done
