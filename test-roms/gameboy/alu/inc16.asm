; INC rr and DEC rr change no flag
; Wrong: A 16-bit INC or DEC changes the flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.inc16.flags
; Source: gb-ctr, "INC rr" and "DEC rr"

INCLUDE "include/check.inc"

; keeps PAIR
MACRO keeps
    FOR FLAGS, 0, ALL_FLAGS + 1, ALL_FLAGS
        set_af 0, FLAGS
        ld \1, $FFFF
        inc \1
        ld sp, STACK_TOP
        expect_flags FLAGS, "INC \1 from $FFFF"
        set_af 0, FLAGS
        ld \1, FLAGS == 0
        dec \1
        ld sp, STACK_TOP
        expect_flags FLAGS, "DEC \1"
    ENDR
ENDM

Main:
    keeps BC
    keeps DE
    keeps HL
    keeps SP
    jp Done
