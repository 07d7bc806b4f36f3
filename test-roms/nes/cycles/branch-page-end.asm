; A branch crosses a page if its target is on another than the next instruction
; Wrong: A branch's page crossing is not measured from the next instruction
; Milestone: timing
; Needs: cycles/branch-page-cross cycles/implied cycles/jmp
; Rules: 6502.branch.timing
; Source: 64doc, "6510 Instruction Timing"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    loop_takes 6, "`DEX` and a `BNE` at $F0FE, back to it,", Back
    loop_takes 8, "`DEX`, a `BNE` at $F2FE to $F303, and a `JMP`", Onward
    jmp Done

SECTION "Back", PRG[$F0FB]
Back:
    ldx #COPIES
:   dex
    bne :-
    jmp EndOfTurn

SECTION "Onward", PRG[$F2FB]
Onward:
    ldx #COPIES
:   dex
    bne :+
    jmp EndOfTurn
:   jmp :--
