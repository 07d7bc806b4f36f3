; (zp,X) adds X within the zero page
; Wrong: `(zp,X)` does not wrap within the zero page when it adds X
; Stuck: `(zp,X)` does not wrap within the zero page when it adds X
; Milestone: cpu
; Needs: instructions/lda-modes cpu/adc-modes cpu/sbc-modes cpu/and-modes cpu/ora-modes cpu/eor-modes
; Needs: cpu/cmp-modes instructions/sta-modes
; Rules: 6502.addressing.zero-page
; Source: NESdev wiki, "CPU addressing modes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    clear_memory
    store_word $05, $0314
    DEF INDEX_X = $85
    aim $0314, "($80,X)"
    reach LDA, ADC, SBC, AND, ORA, EOR, CMP, STA
    jmp Done
