; BNE branches when Z is clear
; Wrong: `BNE` does not branch just when Z is clear
; Stuck: Trying `BNE` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.branch
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    branches BNE, Z, 0
    branches BNE, NVC, 1
    branches BNE, none, 1
    branches BNE, NVZC, 0
    jmp Done
