; A speed switch skips the byte after STOP
; Wrong: A speed switch runs the byte after STOP, which it should skip
; Milestone: quirks
; Needs: cgb/speed-switch
; Rules: cpu.stop cgb.speed-switch
; Source: Pan Docs, "Using the STOP Instruction"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    ld b, 0
    put rP1, $30
    put rKEY1, 1
    db $10 ; STOP
    inc b
    inc b
    ld a, b
    expect_count 1, "B after STOP and two INC B"
    jp Done
