; The timer's interrupt comes as TIMA overflows, whatever the CPU is doing
; Wrong: The timer's interrupt does not come within an M-cycle of the overflow, or comes at another time when the CPU reads, writes or idles then
; Milestone: timing
; Needs: timer/phase timer/interrupt-rate timing/loads timing/arithmetic timing/ei-di
; Rules: timer.overflow interrupt.dispatch
; Source: Pan Docs, "Timer overflow behavior"

INCLUDE "include/check.inc"

; counts LEAD, INSTRUCTION...: leaves in A how many INC B follow the two-cycle instruction before the interrupt.
; TIMA overflows 64 M-cycles after the write to DIV, in the instruction's last M-cycle if LEAD is 0.
MACRO counts
    DEF LEAD = \1
    SHIFT
    ld b, 0
    ldh [rDIV], a
    put rTIMA, $FF
    put rIF, 0
    ei
    delay 64 - 11 - 2 - LEAD
    \#
    REPT 16
        inc b
    ENDR
    di
    ld a, c
ENDM

; like_nops LEAD, INSTRUCTION...
MACRO like_nops
    counts \#
    sub d
    add 100
    SHIFT
    expect_count 100, "the M-cycle of the interrupt after `\#`, if it is 100 after NOPs,"
ENDM

Main:
    put rIE, INT_TIMER
    put rTMA, 0
    put rTAC, TAC_64
    ld hl, $C000
    counts 8, delay 2
    expect_between 7, 9, "the number of INC B before the handler, 8 of which come before the overflow,"
    FOR AHEAD, 3
        counts AHEAD, delay 2
        ld d, a
        like_nops AHEAD, ld [hl], a
        like_nops AHEAD, ld a, [hl]
        like_nops AHEAD, inc hl
    ENDR
    jp Done

    handler INT_TIMER
    ld c, b
    ret
