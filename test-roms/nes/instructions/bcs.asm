; BCS branches when C is set
; Wrong: `BCS` does not branch just when C is set
; Stuck: Trying `BCS` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.branch
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    branches BCS, C, 1
    branches BCS, NVZ, 0
    branches BCS, none, 0
    branches BCS, NVZC, 1
    jmp Done
