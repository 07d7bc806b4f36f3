; A read happens in its own M-cycle, which need not be the instruction's last
; Wrong: A read does not happen in its own M-cycle of the instruction; the rest of the machine should move on between accesses
; Milestone: timing
; Needs: timer/div-period timing/load-operands timing/prefixed-memory
; Rules: cpu.timing.access-order
; Source: gb-ctr, "Sharp SM83 instruction set"; Mooneye, div_timing and pop_timing

INCLUDE "include/check.inc"

; DIV reads 0 until 63 M-cycles after it was written, and 1 from then on.
; reads M_CYCLE, SP, instructions...: they read DIV in that M-cycle, and leave it in bit 0 of A.
MACRO reads
    DEF M_CYCLE = \1
    DEF STACK = \2
    SHIFT 2
    FOR ELAPSED, 63, 65
        ld hl, rDIV
        ld sp, STACK
        ld [hl], a
        delay ELAPSED - M_CYCLE
        \#
        and 1
        expect ELAPSED / 64, "DIV at cycle {d:ELAPSED} if read in M{d:M_CYCLE} of \#"
    ENDR
ENDM

Main:
    reads 2, STACK_TOP, ld a, [hl]
    reads 3, STACK_TOP, ldh a, [rDIV]
    reads 4, STACK_TOP, ld a, [rDIV]
    reads 2, rDIV, pop bc :: ld a, c
    reads 3, rDIV - 1, pop bc :: ld a, b
    reads 3, STACK_TOP, srl [hl] :: rla
    jp Done
