; The mode zp,X finds its operand
; Wrong: The addressing mode `zp,X` leads to the wrong address
; Stuck: The addressing mode `zp,X` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/cmp instructions/beq instructions/ldx instructions/ldy
; Rules: 6502.addressing.modes
; Source: NESdev wiki, "CPU addressing modes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    either_reaches zpx
    jmp Done
