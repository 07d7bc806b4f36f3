; zp,X wraps within the zero page
; Wrong: `zp,X` or `zp,Y` does not wrap within the zero page
; Stuck: `zp,X` or `zp,Y` does not wrap within the zero page
; Milestone: cpu
; Needs: instructions/lda-modes cpu/adc-modes cpu/sbc-modes cpu/and-modes cpu/ora-modes cpu/eor-modes
; Needs: cpu/cmp-modes instructions/sta-modes cpu/ldy-modes cpu/sty-modes cpu/asl-modes cpu/lsr-modes
; Needs: cpu/rol-modes cpu/ror-modes instructions/inc-modes cpu/dec-modes
; Rules: 6502.addressing.zero-page
; Source: NESdev wiki, "CPU addressing modes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    clear_memory
    DEF INDEX_X = $24
    aim $14, "$F0,X"
    reach LDA, ADC, SBC, AND, ORA, EOR, CMP, STA, LDY, STY, ASL, LSR, ROL, ROR, INC, DEC
    jmp Done
