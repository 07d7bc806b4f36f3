; The mode abs,Y finds its operand
; Wrong: The addressing mode `abs,Y` leads to the wrong address
; Stuck: The addressing mode `abs,Y` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/cmp instructions/beq instructions/ldx instructions/ldy
; Rules: 6502.addressing.modes
; Source: NESdev wiki, "CPU addressing modes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    either_reaches aby
    jmp Done
