; JMP takes three cycles, or five through a pointer
; Wrong: `JMP` takes the wrong number of cycles
; Milestone: timing
; Priority: high
; Needs: cycles/counted
; Rules: 6502.timing.cycles
; Source: 64doc, "6510 Instruction Timing"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    loop_takes 3, "`JMP abs`", Direct
    loop_takes 5, "`JMP (abs)`", Indirect
    jmp Done

Direct:
    REPT COPIES
        jmp @ + 3
    ENDR
    jmp EndOfTurn

SECTION "Indirect jumps", PRG[$F001]
Indirect:
    REPT COPIES
        jmp (@ + 3)
        dw @ + 3
        nop
    ENDR
    jmp EndOfTurn
