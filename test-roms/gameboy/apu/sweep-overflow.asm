; A sweep that passes $7FF stops channel 1
; Wrong: A rising sweep does not stop channel 1 when the period would pass $7FF
; Milestone: sound
; Needs: apu/length-off-1 timing/cpu-speed
; Rules: apu.sweep.overflow apu.sweep.step
; Source: Pan Docs, "FF10 - NR10: Channel 1 sweep"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    sweep_from $400, $11
    wait 16 * LENGTH_STEP
    expect_stopped 1, "8 sweep steps after starting at $400 with NR10 = $11"
    jp Done
