; Writing TAC steps TIMA if it makes the watched signal fall
; Wrong: Writing TAC does not step TIMA exactly when it makes the watched bit fall
; Milestone: quirks
; Needs: timer/phase timer/div-edge
; Rules: timer.tac-write
; Source: Pan Docs, "Relation between Timer and Divider register"

INCLUDE "include/check.inc"

; switches ELAPSED, TAC, STEPS: from the slowest rate, about that long after DIV was cleared.
MACRO switches
    put rTAC, TAC_256
    ldh [rDIV], a
    put rTIMA, 0
    delay \1 - 10
    put rTAC, \2
    ldh a, [rTIMA]
    expect \3, "TIMA after TAC goes from $04 to \2 at cycle \1"
ENDM

Main:
    ; Bit 7 of the M-cycle count drives rate $04, and bit 5 rate $07.
    switches 140, $07, 1
    switches 172, $07, 0
    switches 76, $07, 0
    ; Monochrome consoles only: switching off is an edge too.
    switches 140, $00, 1
    switches 76, $00, 0
    jp Done
