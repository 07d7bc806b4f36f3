; A note goes on through a write that leaves its DAC on
; Wrong: A write to NRx2 or NR30 that leaves the DAC on stops the note
; Milestone: sound
; Needs: apu/dac-*
; Rules: apu.dac
; Source: Pan Docs, "DACs"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    FOR CHANNEL, 1, 5
        start CHANNEL
        dac_on CHANNEL
        expect_playing {d:CHANNEL}, "after its DAC's register is written again"
    ENDR
    jp Done
