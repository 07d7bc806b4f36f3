; A write happens in its own M-cycle, which need not be the instruction's last
; Wrong: A write does not happen in its own M-cycle of the instruction
; Milestone: timing
; Needs: timing/reads timing/arithmetic cpu/push-order
; Rules: cpu.timing.access-order
; Source: gb-ctr, "Sharp SM83 instruction set"; Mooneye, div_timing and push_timing

INCLUDE "include/check.inc"

; DIV reads 0 until 63 M-cycles after it was written, and 1 from then on.
; writes M_CYCLES_LEFT, SP, instruction: it writes DIV with that many of its M-cycles still to come.
MACRO writes
    DEF LEFT = \1
    DEF STACK = \2
    SHIFT 2
    FOR ELAPSED, 63, 65
        ld hl, rDIV
        ld sp, STACK
        \#
        delay ELAPSED - LEFT - 2
        ld a, [hl]
        expect ELAPSED / 64, "DIV {d:ELAPSED} cycles after a write {d:LEFT} before the end of \#"
    ENDR
ENDM

Main:
    writes 0, STACK_TOP, ld [hl], 0
    writes 0, STACK_TOP, ld [rDIV], a
    writes 0, STACK_TOP, inc [hl]
    writes 0, STACK_TOP, set 0, [hl]
    writes 1, STACK_TOP, ld [rDIV], sp
    writes 0, STACK_TOP, ld [rDIV - 1], sp
    writes 1, rDIV + 1, push bc
    writes 0, rDIV + 2, push bc
    jp Done
