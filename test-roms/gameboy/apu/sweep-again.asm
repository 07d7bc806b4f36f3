; A trigger starts the sweep again from the period that was written
; Wrong: A trigger does not start the sweep again from the period in NR13 and NR14
; Milestone: sound
; Needs: apu/sweep-pace
; Rules: apu.sweep.trigger apu.sweep.step
; Source: Pan Docs, "Pulse channel with sweep (CH1)"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

; From $500 the first sum is $780 and the second too large. From $010 it takes twelve steps to get there.
Main:
    sweep_from $500, $11
    wait 10 * LENGTH_STEP
    sweep_from $010, $11
    wait 10 * LENGTH_STEP
    expect_playing 1, "5 steps after starting at $010, once a sweep from $500 has overflowed,"
    sweep_from $500, $11
    wait 10 * LENGTH_STEP
    expect_stopped 1, "5 steps after starting at $500 again"
    jp Done
