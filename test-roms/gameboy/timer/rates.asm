; TIMA keeps exactly to the rate that TAC chooses
; Wrong: TIMA does not keep exactly to the rate that TAC chooses
; Milestone: timing
; Needs: timer/rate-* timer/stop timing/loads
; Rules: timer.rates
; Source: Pan Docs, "FF07 - TAC: Timer control"

INCLUDE "include/check.inc"

; steps TAC, STEPS: between two reads 512 M-cycles apart, whatever the phase.
MACRO steps
    ld hl, rTIMA
    put rTAC, 0
    ld [hl], a
    put rTAC, \1
    ; What switching on does to the first step is another rule's concern.
    delay 16
    ld c, [hl]
    delay 512 - 2
    ld a, [hl]
    sub c
    expect_count \2, "the number of steps of TIMA in 512 M-cycles with TAC = \1"
ENDM

Main:
    steps $04, 2
    steps $05, 128
    steps $06, 32
    steps $07, 8
    steps $01, 0
    jp Done
