; Each strobe starts the report afresh
; Wrong: A strobe does not start the report afresh
; Milestone: input
; Needs: input/together
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: a start down right

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    strobe
    read_report JOY1
    expect_report $95, "when read a second time"
    strobe
    lda JOY1 :: lda JOY1 :: lda JOY1
    strobe
    read_report JOY1
    expect_report $95, "after a report that was left at three bits"
    jmp Done
