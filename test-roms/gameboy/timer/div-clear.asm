; Any write clears DIV
; Wrong: Writing DIV does not clear it
; Milestone: timer
; Needs: timer/div-rate
; Rules: timer.div-write
; Source: Pan Docs, "FF04 - DIV: Divider register"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"

Main:
    FOR VALUE, $A5, -1, -$A5
        wait 1000
        put rDIV, VALUE
        ldh a, [rDIV]
        expect_between 0, 2, "DIV after writing ${02X:VALUE}"
        meaning $A5, "the value written"
    ENDR
    jp Done
