; BMI branches when N is set
; Wrong: `BMI` does not branch just when N is set
; Stuck: Trying `BMI` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.branch
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    branches BMI, N, 1
    branches BMI, VZC, 0
    branches BMI, none, 0
    branches BMI, NVZC, 1
    jmp Done
