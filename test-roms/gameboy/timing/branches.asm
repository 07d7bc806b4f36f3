; A branch that is not taken is shorter than one that is
; Wrong: A conditional jump, call or return takes the wrong number of M-cycles
; Milestone: timing
; Priority: high
; Needs: timing/stopwatch cpu/jump-conditions cpu/call-conditions cpu/return-conditions
; Rules: cpu.timing.branch
; Source: gb-ctr, "Control flow instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

; branches HOLDS, FAILS
MACRO branches
    takes_when " when taken", 3, jr \1, @ + 2
    takes_when " when not taken", 2, jr \2, @ + 2
    takes_when " when taken", 4, jp \1, @ + 3
    takes_when " when not taken", 3, jp \2, @ + 3
    takes_when " when taken", 6, call \1, @ + 3
    takes_when " when not taken", 3, call \2, @ + 3
    takes_when " when taken", 5, ret \1
    takes_when " when not taken", 2, ret \2
ENDM

Main:
    put hLapFlags, FLAG_Z
    branches z, nz
    branches nc, c
    put hLapFlags, FLAG_C
    branches nz, z
    branches c, nc
    jp Done
