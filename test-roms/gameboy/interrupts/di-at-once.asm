; DI takes effect at once
; Wrong: DI takes effect late: an interrupt that arrives while it runs is still taken
; Milestone: timing
; Needs: interrupts/di timer/interrupt-rate
; Rules: interrupt.di
; Source: Pan Docs, "Interrupts"; Mooneye, di_timing-GS

INCLUDE "include/check.inc"

Main:
    ; The timer's request comes at every distance from the DI. None may be served with the DI behind it.
    put rIE, INT_TIMER
    ld c, 0
    FOR NOPS, 8, 40
        ld de, .late\@
        call Arm
        delay NOPS
        di
    .late\@
        nop
    ENDR
    ld a, c
    expect_count 0, "The number of interrupts taken after DI"
    jp Done

Arm:
    put rTAC, 0
    ldh [rIF], a
    put rTIMA, -7
    ldh [rDIV], a
    put rTAC, TAC_4
    ei
    ret

Handler:
    pop hl
    ld a, l
    cp e
    jr nz, .return
    inc c
.return
    jp hl

    handler INT_TIMER
    jp Handler
