; DI takes effect at once
; Wrong: DI takes effect late; an interrupt that arrives while it runs is still taken
; Milestone: interrupts
; Needs: interrupts/di interrupts/acknowledge
; Rules: interrupt.di
; Source: Pan Docs, "Interrupts"; Mooneye, di_timing-GS

INCLUDE "include/check.inc"

Main:
    ; The timer's request comes at every distance from the DI. None may be served with the DI behind it.
    put rIE, INT_TIMER
    ld c, 0
    FOR TURN, 4
        FOR NOPS, 16, 32
            ld de, .late\@
            call Arm
            delay NOPS
            di
        .late\@
            ; A timer with a counter of its own starts each turn in another phase.
            delay 1 + (TURN + 3 * NOPS + NOPS * TURN / 4) % 4
        ENDR
    ENDR
    ld a, c
    expect_count 0, "the number of interrupts taken after DI"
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
