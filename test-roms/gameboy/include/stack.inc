; Looking at SP.

DEF wStackPointer EQU $CD00

; expect_sp VALUE, "what". Uses A.
MACRO expect_sp
    ld [wStackPointer], sp
    ld a, [wStackPointer]
    record
    ld a, [wStackPointer + 1]
    record
    state hex, 2, $FFFF, \1, \1, \2
ENDM
