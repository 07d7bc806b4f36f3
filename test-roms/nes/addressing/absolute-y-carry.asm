; abs,Y adds an unsigned index, and carries into the next page
; Wrong: An indexed address does not reach the next page with an index over $7F
; Stuck: An indexed address does not reach the next page with an index over $7F
; Milestone: cpu
; Needs: instructions/lda-modes cpu/adc-modes cpu/sbc-modes cpu/and-modes cpu/ora-modes cpu/eor-modes
; Needs: cpu/cmp-modes instructions/sta-modes cpu/ldx-modes
; Rules: 6502.addressing.page-cross
; Source: NESdev wiki, "CPU addressing modes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    clear_memory
    DEF INDEX_Y = $94
    aim $0314, "$0280,Y"
    reach LDA, ADC, SBC, AND, ORA, EOR, CMP, STA, LDX
    jmp Done
