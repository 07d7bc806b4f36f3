; A write just before the reload cancels it; during it, TMA wins
; Wrong: A write to TIMA or TMA next to the reload has the wrong effect
; Milestone: quirks
; Needs: timer/reload-delay
; Rules: timer.reload-write
; Source: Pan Docs, "Timer overflow behavior"

INCLUDE "include/check.inc"
INCLUDE "include/overflow.inc"

Main:
    put rIE, INT_TIMER
    ld c, $77
    around_overflow 0, rTIMA
    ld [hl], c
    ld a, [hl]
    expect $77, "TIMA written in the cycle of the overflow"
    ldh a, [rIF]
    expect_clear INT_TIMER, "IF bit 2 after a cancelled reload"
    around_overflow 1, rTIMA
    ld [hl], c
    ld a, [hl]
    expect MODULO, "TIMA written in the cycle of the reload"
    around_overflow 1, rTMA
    ld [hl], c
    ldh a, [rTIMA]
    expect $77, "TIMA when TMA is written in the cycle of the reload"
    jp Done
