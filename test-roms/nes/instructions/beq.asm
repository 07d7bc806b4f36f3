; BEQ branches when Z is set
; Wrong: `BEQ` does not branch just when Z is set
; Stuck: Trying `BEQ` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.branch
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    branches BEQ, Z, 1
    branches BEQ, NVC, 0
    branches BEQ, none, 0
    branches BEQ, NVZC, 1
    jmp Done
