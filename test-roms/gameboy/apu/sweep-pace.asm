; The sweep adds the period, shifted, every so many 128ths of a second
; Wrong: The sweep does not add the period, shifted as NR10 says, at the pace that NR10 says
; Milestone: sound
; Needs: apu/sweep-overflow
; Rules: apu.sweep.step
; Source: Pan Docs, "FF10 - NR10: Channel 1 sweep"
; Seconds: 0.7

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    ; The period goes $400, $500, $640, $7D0, and the next sum is too large: three or four steps of 7/128 s.
    sweep_from $400, $72
    wait 2 * 14 * LENGTH_STEP
    expect_playing 1, "after 2 steps from $400 with NR10 = $72"
    wait 36 * LENGTH_STEP
    expect_stopped 1, "after 4.5 steps"
    jp Done
