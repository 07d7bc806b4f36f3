; A note lasts exactly as many steps as NRx1 says
; Wrong: A note does not last exactly 64 steps less the value in NRx1, or 256 less for channel 3
; Milestone: timing
; Needs: apu/length-rate apu/length-shortest
; Rules: apu.length.count
; Source: Pan Docs, "Length timer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

; The end of a first note shows where the steps are.
Main:
    power_on
    FOR CHANNEL, 1, 5
        set_length CHANNEL, 2
        start CHANNEL, WITH_LENGTH
        await_stop CHANNEL
        set_length CHANNEL, 3
        start CHANNEL, WITH_LENGTH
        wait 5 * LENGTH_STEP / 2
        expect_playing {d:CHANNEL}, "after 2.5 of its 3 steps"
        wait LENGTH_STEP
        expect_stopped {d:CHANNEL}, "after 3.5"
    ENDR
    jp Done
