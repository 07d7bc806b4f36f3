; (zp),Y wraps from $FFFF to $0000
; Wrong: An indexed address does not wrap from $FFFF to $0000
; Stuck: An indexed address does not wrap from $FFFF to $0000
; Milestone: cpu
; Needs: addressing/indirect-y-carry
; Rules: 6502.addressing.page-cross
; Source: NESdev wiki, "CPU addressing modes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    clear_memory
    store_word $08, $FFF0
    DEF INDEX_Y = $24
    aim $14, "($08),Y"
    reach LDA, ADC, SBC, AND, ORA, EOR, CMP, STA
    jmp Done
