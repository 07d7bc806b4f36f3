; ORA combines A with its operand and sets N and Z
; Wrong: `ORA` gives a wrong result or wrong flags
; Stuck: Trying `ORA` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.logic
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $CC, Z, A, $EE, N, ORA #$AA
    trial A, $00, NVC, A, $00, VZC, ORA #$00
    trial A, $F0, Z, A, $FF, N, ORA #$0F
    trial A, $33, NVZC, A, $77, VC, ORA #$55
    trial A, $FF, N, A, $FF, N, ORA #$FF
    trial A, $80, NVC, A, $80, NVC, ORA #$00
    trial A, $00, N, A, $81, N, ORA #$81
    kept X, Y
    jmp Done
