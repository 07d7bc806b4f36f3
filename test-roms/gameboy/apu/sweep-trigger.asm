; With a shift, a trigger tests the sweep's first sum at once
; Wrong: A trigger does not test at once whether the sweep's first sum passes $7FF
; Milestone: quirks
; Needs: apu/sweep-overflow
; Rules: apu.sweep.trigger
; Source: Pan Docs, "Pulse channel with sweep (CH1)"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    sweep_from $556, $01
    delay 32
    expect_stopped 1, "on starting at $556 with NR10 = $01"
    sweep_from $555, $01
    delay 32
    expect_playing 1, "on starting at $555"
    jp Done
