; Handlers that say which they are, and need not return.

DEF NO_VECTOR EQU $FF

; vector_taken: opens IME for a moment, and leaves the vector in A. Uses HL.
MACRO vector_taken
    ld hl, .taken\@
    ld a, NO_VECTOR
    ei
    delay 4
    di
.taken\@
    nop
ENDM

FOR VECTOR, $40, $68, 8
    SECTION "Vector {VECTOR}", ROM0[VECTOR]
    di
    ld a, VECTOR
    jp hl
ENDR

SECTION "Check with handlers", ROM0[$1000]
