; BIT n,[HL] takes 3 M-cycles
; Wrong: BIT n,[HL] does not take 3 M-cycles
; Milestone: timing
; Priority: high
; Needs: timing/prefixed
; Rules: cpu.timing.bit-hl
; Source: gb-ctr, "BIT b, (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes 2, bit 0, b
    FOR N, 8
        takes 3, bit {d:N}, [hl]
    ENDR
    jp Done
