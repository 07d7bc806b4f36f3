; abs,X adds an unsigned index, and carries into the next page
; Wrong: An indexed address does not reach the next page with an index over $7F
; Stuck: An indexed address does not reach the next page with an index over $7F
; Milestone: cpu
; Needs: instructions/lda-modes cpu/adc-modes cpu/sbc-modes cpu/and-modes cpu/ora-modes cpu/eor-modes
; Needs: cpu/cmp-modes instructions/sta-modes cpu/ldy-modes cpu/asl-modes cpu/lsr-modes cpu/rol-modes
; Needs: cpu/ror-modes instructions/inc-modes cpu/dec-modes
; Rules: 6502.addressing.page-cross
; Source: NESdev wiki, "CPU addressing modes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    clear_memory
    DEF INDEX_X = $94
    aim $0314, "$0280,X"
    reach LDA, ADC, SBC, AND, ORA, EOR, CMP, STA, LDY, ASL, LSR, ROL, ROR, INC, DEC
    jmp Done
