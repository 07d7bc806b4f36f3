; TIMA reads zero for one M-cycle before TMA is loaded and IF set
; Wrong: TMA is not loaded, and IF set, exactly one M-cycle after TIMA overflows
; Milestone: quirks
; Needs: timer/phase timer/overflow timing/writes
; Rules: timer.reload-delay
; Source: Pan Docs, "Timer overflow behavior"

INCLUDE "include/check.inc"
INCLUDE "include/overflow.inc"

Main:
    put rIE, INT_TIMER
    around_overflow -1, rTIMA
    ld a, [hl]
    expect $FF, "TIMA a cycle before the overflow"
    around_overflow 0, rTIMA
    ld a, [hl]
    expect $00, "TIMA in the cycle of the overflow"
    around_overflow 1, rTIMA
    ld a, [hl]
    expect MODULO, "TIMA a cycle after the overflow"
    around_overflow 0, rIF
    ld a, [hl]
    expect_clear INT_TIMER, "IF bit 2 in the cycle of the overflow"
    around_overflow 1, rIF
    ld a, [hl]
    expect_set INT_TIMER, "IF bit 2 a cycle after the overflow"
    jp Done
