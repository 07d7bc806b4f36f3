; Pushing PC onto IE can cancel or redirect a dispatch
; Wrong: A dispatch whose push changes IE is not cancelled or redirected
; Milestone: quirks
; Needs: interrupts/priority interrupts/ei-delay cpu/sp-wrap
; Rules: interrupt.ie-push
; Source: Mooneye, interrupts/ie_push

INCLUDE "include/check.inc"

; With SP at $0000 the high byte of PC goes into IE. Here that is $02, which enables only the STAT interrupt.
; dispatches REQUESTS, VECTOR, REQUESTS_LEFT
MACRO dispatches
    put rIE, INT_TIMER
    put rIF, \1
    ld hl, .handled\@
    ld sp, $0000
    ei
    delay 2
    ASSERT HIGH(@) == INT_STAT
    ld a, $FF
.handled\@
    expect \2, "the vector taken"
    ldh a, [rIF]
    and ALL_INTS
    expect \3, "IF afterwards"
ENDM

SECTION "At $02xx", ROM0[$200]
Main:
    dispatches INT_TIMER, $00, INT_TIMER
    dispatches INT_TIMER | INT_STAT, $48, INT_TIMER
    jp Done
    FOR VECTOR, 0, $68, 8
        IF VECTOR == 0 || VECTOR >= $40
            SECTION "Vector {VECTOR}", ROM0[VECTOR]
            ld a, VECTOR
            jp hl
        ENDC
    ENDR
