; With a pace of 0, there is no sweep
; Wrong: The sweep runs although its pace is 0
; Milestone: sound
; Needs: apu/length-off-1
; Rules: apu.sweep.step
; Source: Pan Docs, "FF10 - NR10: Channel 1 sweep"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    sweep_from $400, $01
    wait 40 * LENGTH_STEP
    expect_playing 1, "after 20 sweep steps' time with NR10 = $01"
    jp Done
