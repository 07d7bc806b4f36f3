; A trigger leaves a length that has not run out
; Wrong: A trigger starts the length again although it has not run out
; Milestone: quirks
; Needs: apu/length-rate
; Rules: apu.length.trigger
; Source: Pan Docs, "FF14 - NR14: Channel 1 period high & control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    set_length 2, 8
    start 2, WITH_LENGTH
    wait 5 * LENGTH_STEP
    start 2, WITH_LENGTH
    wait 4 * LENGTH_STEP
    expect_stopped 2, "9 steps into a length of 8, triggered again after 5,"
    jp Done
