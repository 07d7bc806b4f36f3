; NOP changes nothing
; Wrong: `NOP` changes a register or a flag
; Stuck: Trying `NOP` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.timing.cycles
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $00, NVC, A, $00, NVC, NOP
    trial A, $80, Z, A, $80, Z, NOP
    kept X, Y
    jmp Done
