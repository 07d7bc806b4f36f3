; A branch to another page takes four cycles
; Wrong: A branch to another page does not take two extra cycles
; Milestone: timing
; Priority: high
; Needs: cycles/branch-taken cpu/branch-distance
; Rules: 6502.branch.timing
; Source: 64doc, "6510 Instruction Timing"
; Seconds: 1

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    loop_takes 4, "`BPL` to another page", AcrossBPL
    loop_takes 4, "`BVC` to another page", AcrossBVC
    loop_takes 4, "`BCC` to another page", AcrossBCC
    loop_takes 4, "`BNE` to another page", AcrossBNE
    store LoopFlags, FLAG_I | FLAG_N | FLAG_V | FLAG_Z | FLAG_C
    loop_takes 4, "`BMI` to another page", AcrossBMI
    loop_takes 4, "`BVS` to another page", AcrossBVS
    loop_takes 4, "`BCS` to another page", AcrossBCS
    loop_takes 4, "`BEQ` to another page", AcrossBEQ
    jmp Done

; across MNEMONIC, PAGE: branches to and fro over the start of the page.
MACRO across
SECTION "\1", PRG[\2 - COPIES - 4]
    Across\1:
    REPT COPIES / 2
        \1 @ + COPIES + 4
    ENDR
    jmp EndOfTurn
    nop
    REPT COPIES / 2
        \1 @ - COPIES - 2
    ENDR
ENDM

    across BPL, $F000
    across BVC, $F100
    across BCC, $F200
    across BNE, $F300
    across BMI, $F400
    across BVS, $F500
    across BCS, $F600
    across BEQ, $F700
