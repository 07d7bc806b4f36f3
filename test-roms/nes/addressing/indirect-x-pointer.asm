; A pointer at $FF has its high byte at $00, in (zp,X)
; Wrong: A pointer at $FF does not wrap round the zero page, to take its high byte from $00
; Stuck: A pointer at $FF does not wrap round the zero page, to take its high byte from $00
; Milestone: cpu
; Needs: instructions/lda-modes cpu/adc-modes cpu/sbc-modes cpu/and-modes cpu/ora-modes cpu/eor-modes
; Needs: cpu/cmp-modes instructions/sta-modes
; Rules: 6502.addressing.pointer-wrap
; Source: NESdev wiki, "CPU addressing modes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    clear_memory
    store $FF, $14
    store $00, $03
    store $0100, $04
    aim $0314, "($FC,X)"
    reach LDA, ADC, SBC, AND, ORA, EOR, CMP, STA
    jmp Done
