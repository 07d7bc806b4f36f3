; Switching the APU off disables its length counters
; Wrong: A length counts down before NRx4 enables it, after the APU was switched off and on
; Milestone: sound
; Needs: apu/length-* apu/power-clears
; Rules: apu.power apu.length.count
; Source: Pan Docs, "FF26 - NR52: Audio master control" and "Length timer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    FOR CHANNEL, 1, 5
        put NRX4 + 5 * CHANNEL, WITH_LENGTH
    ENDR
    put rNR52, 0
    power_on
    FOR CHANNEL, 1, 5
        set_length CHANNEL, 2
    ENDR
    ; A length that ran out here would be refilled by the trigger.
    wait 8 * LENGTH_STEP
    FOR CHANNEL, 1, 5
        start CHANNEL, WITH_LENGTH
    ENDR
    wait 8 * LENGTH_STEP
    FOR CHANNEL, 1, 5
        expect_stopped {d:CHANNEL}, "8 steps into a note of 2"
    ENDR
    jp Done
