; abs,X wraps from $FFFF to $0000
; Wrong: An indexed address does not wrap from $FFFF to $0000
; Stuck: An indexed address does not wrap from $FFFF to $0000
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
    aim $14, "$FFF0,X"
    reach LDA, ADC, SBC, AND, ORA, EOR, CMP, STA, LDY, ASL, LSR, ROL, ROR, INC, DEC
    jmp Done
