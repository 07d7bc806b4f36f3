; abs,X leaves the zero page
; Wrong: `abs,X` with a base below $100 wraps as `zp,X` does
; Stuck: `abs,X` with a base below $100 wraps as `zp,X` does
; Milestone: cpu
; Needs: addressing/absolute-x-carry
; Rules: 6502.addressing.page-cross
; Source: NESdev wiki, "CPU addressing modes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    clear_memory
    DEF INDEX_X = $24
    aim $0114, "a:$00F0,X"
    reach LDA, ADC, SBC, AND, ORA, EOR, CMP, STA, LDY, ASL, LSR, ROL, ROR, INC, DEC
    jmp Done
