; INC rr and DEC rr count in 16 bits
; Wrong: A 16-bit INC or DEC gives the wrong result
; Milestone: cpu
; Needs: start/load-immediate
; Rules: alu.inc16.flags
; Source: gb-ctr, "INC rr" and "DEC rr"

INCLUDE "include/check.inc"

; steps PAIR
MACRO steps
    ld \1, $12FF
    inc \1
    expect_word \1, $1300, "INC \1 from $12FF"
    ld \1, $FFFF
    inc \1
    expect_word \1, $0000, "INC \1 from $FFFF"
    ld \1, $1300
    dec \1
    expect_word \1, $12FF, "DEC \1 from $1300"
    ld \1, $0000
    dec \1
    expect_word \1, $FFFF, "DEC \1 from $0000"
ENDM

Main:
    steps BC
    steps DE
    steps HL
    jp Done
