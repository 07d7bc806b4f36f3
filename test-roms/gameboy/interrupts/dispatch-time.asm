; Dispatch takes five M-cycles
; Wrong: Dispatching an interrupt does not take 5 M-cycles
; Milestone: timing
; Needs: interrupts/late-enable timing/jumps timing/loads timing/ei-di
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt handling"; Mooneye, intr_timing

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    put rIE, INT_TIMER
    ld de, .code
    ld bc, .next
    call Measure
    ; Less the four instructions and the handler's RET.
    sub 2 + 1 + 3 + 1 + 4
    expect_count 5, "the number of M-cycles"
    jp Done
.code
    ld a, INT_TIMER
    ei
    ldh [rIF], a
    nop
.next
    jp LapDone

    handler INT_TIMER
    ret
