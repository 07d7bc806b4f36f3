; BPL branches when N is clear
; Wrong: `BPL` does not branch just when N is clear
; Stuck: Trying `BPL` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.branch
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    branches BPL, N, 0
    branches BPL, VZC, 1
    branches BPL, none, 1
    branches BPL, NVZC, 0
    jmp Done
