; Reading or writing $4017 leaves the first controller's report alone
; Wrong: Reading or writing $4017 disturbs the first controller's report
; Milestone: input
; Needs: input/together
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: a start down right

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY2
    read_report JOY1
    expect_report $95, "after eight reads of $4017"
    strobe
    lda JOY1
    store FRAME_COUNTER, $41, $40
    lda JOY1
    expect_clear 1, "the second bit, B, after writes to $4017"
    jmp Done
