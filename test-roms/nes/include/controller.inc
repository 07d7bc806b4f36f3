; Reading a controller. A is the highest bit of a report, and Right the lowest.

DEF JOY2 EQU $4017
DEF Report EQU $10

MACRO strobe
    store JOY1, 1, 0
ENDM

; read_report PORT: A becomes bit 0 of eight reads. Uses X.
MACRO read_report
    ldx #8
:   asl Report
    lda \1
    and #1
    ora Report
    sta Report
    dex
    bne :-
ENDM

; expect_report VALUE, "when"
MACRO expect_report
    expect \1, "the report (A in bit 7, Right in bit 0) ", \2
    meaning $00, "no button"
    meaning $80, "A"
    meaning $40, "B"
    meaning $20, "Select"
    meaning $10, "Start"
    meaning $08, "Up"
    meaning $04, "Down"
    meaning $02, "Left"
    meaning $01, "Right"
    meaning $FF, "every button"
ENDM
