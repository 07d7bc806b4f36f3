; zp,Y wraps within the zero page
; Wrong: `zp,X` or `zp,Y` does not wrap within the zero page
; Stuck: `zp,X` or `zp,Y` does not wrap within the zero page
; Milestone: cpu
; Needs: cpu/ldx-modes cpu/stx-modes
; Rules: 6502.addressing.zero-page
; Source: NESdev wiki, "CPU addressing modes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    clear_memory
    DEF INDEX_Y = $24
    aim $14, "$F0,Y"
    reach LDX, STX
    jmp Done
