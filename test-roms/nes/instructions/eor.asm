; EOR combines A with its operand and sets N and Z
; Wrong: `EOR` gives a wrong result or wrong flags
; Stuck: Trying `EOR` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.logic
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $CC, NZ, A, $66, none, EOR #$AA
    trial A, $00, NVC, A, $00, VZC, EOR #$00
    trial A, $F0, Z, A, $FF, N, EOR #$0F
    trial A, $33, NVZC, A, $66, VC, EOR #$55
    trial A, $FF, Z, A, $00, Z, EOR #$FF
    trial A, $80, NVC, A, $80, NVC, EOR #$00
    trial A, $00, N, A, $81, N, EOR #$81
    kept X, Y
    jmp Done
