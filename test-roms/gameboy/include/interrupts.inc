; Handlers that count in C, and leave IME clear.

; expect_taken COUNT, "when"
MACRO expect_taken
    ld a, c
    expect_count \1, "the number of interrupts taken ", \2
ENDM

FOR VECTOR, $40, $68, 8
    SECTION "Vector {VECTOR}", ROM0[VECTOR]
    inc c
    ret
ENDR

SECTION "Check with handlers", ROM0[$1000]
