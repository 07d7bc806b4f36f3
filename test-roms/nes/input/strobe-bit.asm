; Only bit 0 of a write to $4016 is the strobe
; Wrong: A write to $4016 with bit 0 clear restarts the report, or one with other bits set does not
; Milestone: quirks
; Needs: input/read-again
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: a start down right

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    store JOY1, $07, $06
    read_report JOY1
    expect_report $95, "after writing 7 and 6"
    strobe
    lda JOY1
    store JOY1, 0
    lda JOY1
    expect_clear 1, "the second bit, B, after another write of 0"
    jmp Done
