; SET takes 2 M-cycles on every register
; Wrong: SET does not take 2 M-cycles on every register
; Milestone: timing
; Priority: high
; Needs: timing/prefixed
; Rules: cpu.timing.cycles
; Source: gb-ctr, "SET b, r"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    ; All 56 are timed, two at a time.
    FOR LOW_BIT, 0, 8, 2
        DEF HIGH_BIT = LOW_BIT + 1
        takes 2 + 2, set {d:LOW_BIT}, b :: set {d:HIGH_BIT}, b
        takes 2 + 2, set {d:LOW_BIT}, c :: set {d:HIGH_BIT}, c
        takes 2 + 2, set {d:LOW_BIT}, d :: set {d:HIGH_BIT}, d
        takes 2 + 2, set {d:LOW_BIT}, e :: set {d:HIGH_BIT}, e
        takes 2 + 2, set {d:LOW_BIT}, h :: set {d:HIGH_BIT}, h
        takes 2 + 2, set {d:LOW_BIT}, l :: set {d:HIGH_BIT}, l
        takes 2 + 2, set {d:LOW_BIT}, a :: set {d:HIGH_BIT}, a
    ENDR
    jp Done
