; A read happens in its own M-cycle, which need not be the instruction's last
; Wrong: A read does not happen in its own M-cycle of the instruction; the rest of the machine should move on between accesses
; Milestone: timing
; Needs: timer/div-period timing/load-operands timing/prefixed-memory
; Rules: cpu.timing.access-order
; Source: gb-ctr, "Sharp SM83 instruction set"; Mooneye, div_timing and pop_timing

INCLUDE "include/check.inc"

; DIV reads 0 until 63 M-cycles after it was written, and 1 from then on.
; reads M_CYCLE, SP, "FOLLOWER", instruction: it reads DIV in that M-cycle. The follower moves bit 0 of that to A.
MACRO reads
    DEF M_CYCLE = \1
    DEF STACK = \2
    REDEF FOLLOWER EQUS \3
    SHIFT 3
    FOR ELAPSED, 63, 65
        ld hl, rDIV
        ld sp, STACK
        ld [hl], a
        delay ELAPSED - M_CYCLE
        \#
        {FOLLOWER}
        and 1
        expect ELAPSED / 64, "DIV {d:ELAPSED} M-cycles after a write, read in M-cycle {d:M_CYCLE} of `\#`,"
    ENDR
ENDM

Main:
    reads 2, STACK_TOP, "nop", ld a, [hl]
    reads 3, STACK_TOP, "nop", ldh a, [rDIV]
    reads 4, STACK_TOP, "nop", ld a, [rDIV]
    reads 2, rDIV, "ld a, c", pop bc
    reads 3, rDIV - 1, "ld a, b", pop bc
    reads 3, STACK_TOP, "rla", srl [hl]
    jp Done
