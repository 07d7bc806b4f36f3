; AND combines A with its operand and sets N and Z
; Wrong: `AND` gives a wrong result or wrong flags
; Stuck: Trying `AND` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.logic
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $CC, Z, A, $88, N, AND #$AA
    trial A, $00, NVC, A, $00, VZC, AND #$00
    trial A, $F0, N, A, $00, Z, AND #$0F
    trial A, $33, NVZC, A, $11, VC, AND #$55
    trial A, $FF, N, A, $FF, N, AND #$FF
    trial A, $80, VZC, A, $00, VZC, AND #$00
    trial A, $00, Z, A, $00, Z, AND #$81
    kept X, Y
    jmp Done
