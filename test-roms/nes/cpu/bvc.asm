; BVC branches when V is clear
; Wrong: `BVC` does not branch just when V is clear
; Stuck: Trying `BVC` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.branch
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    branches BVC, V, 0
    branches BVC, NZC, 1
    branches BVC, none, 1
    branches BVC, NVZC, 0
    jmp Done
