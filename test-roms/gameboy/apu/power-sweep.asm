; Switching the APU off ends the sweep
; Wrong: The sweep goes on after the APU was switched off and on, though NR10 was cleared
; Milestone: sound
; Needs: apu/power-clears apu/sweep-overflow apu/sweep-off
; Rules: apu.power
; Source: Pan Docs, "FF26 - NR52: Audio master control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    sweep_from $100, $11
    put rNR52, 0
    power_on
    dac_on 1
    put NRX4 + 5, TRIGGER | HIGH($500)
    wait 10 * LENGTH_STEP
    expect_playing 1, "5/128 s after starting at $500, with NR10 not written again,"
    jp Done
