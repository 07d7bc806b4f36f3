; Switching the APU off switches its DACs off
; Wrong: A trigger starts a channel whose DAC was last switched on before the APU was switched off
; Milestone: sound
; Needs: apu/dac-* apu/power-clears apu/power-stops
; Rules: apu.power apu.dac
; Source: Pan Docs, "FF26 - NR52: Audio master control" and "DACs"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    FOR CHANNEL, 1, 5
        dac_on CHANNEL
    ENDR
    put rNR52, 0
    power_on
    FOR CHANNEL, 1, 5
        put NRX4 + 5 * CHANNEL, TRIGGER
        expect_stopped {d:CHANNEL}, "after switching off and on, and a trigger"
    ENDR
    jp Done
