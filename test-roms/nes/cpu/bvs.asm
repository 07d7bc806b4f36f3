; BVS branches when V is set
; Wrong: `BVS` does not branch just when V is set
; Stuck: Trying `BVS` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.branch
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    branches BVS, V, 1
    branches BVS, NZC, 0
    branches BVS, none, 0
    branches BVS, NVZC, 1
    jmp Done
