; BCC branches when C is clear
; Wrong: `BCC` does not branch just when C is clear
; Stuck: Trying `BCC` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.branch
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    branches BCC, C, 0
    branches BCC, NVZ, 1
    branches BCC, none, 1
    branches BCC, NVZC, 0
    jmp Done
