; DIV keeps its rate over a long time
; Wrong: DIV drifts, so its period is close to 64 M-cycles (256 T-cycles) but not exactly that
; Milestone: timing
; Needs: timer/div-rate timing/jumps timing/branches
; Rules: timer.div
; Source: Pan Docs, "FF04 - DIV: Divider register"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    steps_of rDIV, 64 * (1024 + 128)
    expect_between 127, 129, "the number of its steps beyond 1,024 in the time of 1,152"
    meaning 132, "as if it stepped every 255 T-cycles"
    meaning 133, "as if it stepped every 255 T-cycles"
    jp Done
