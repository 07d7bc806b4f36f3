; A falling sweep never stops channel 1
; Wrong: Channel 1 stops although NR10 bit 3 makes the sweep fall
; Milestone: sound
; Needs: apu/length-off-1
; Rules: apu.sweep.step
; Source: Pan Docs, "FF10 - NR10: Channel 1 sweep"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    sweep_from $7FF, $19
    wait 30 * LENGTH_STEP
    expect_playing 1, "15 sweep steps after starting at $7FF"
    jp Done
