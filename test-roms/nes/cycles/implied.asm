; Instructions on registers and flags take two cycles
; Wrong: An instruction on a register or a flag does not take two cycles
; Milestone: timing
; Priority: high
; Needs: cycles/nop
; Rules: 6502.timing.cycles
; Source: 64doc, "6510 Instruction Timing"
; Seconds: 2

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    takes 2, TAX
    takes 2, TAY
    takes 2, TXA
    takes 2, TYA
    takes 2, TSX
    takes 2, TXS
    takes 2, INX
    takes 2, INY
    takes 2, DEX
    takes 2, DEY
    takes 2, CLC
    takes 2, SEC
    takes 2, CLD
    takes 2, SED
    takes 2, CLV
    takes 2, SEI
    takes 2, CLI
    takes 2, ASL A
    takes 2, LSR A
    takes 2, ROL A
    takes 2, ROR A
    jmp Done
