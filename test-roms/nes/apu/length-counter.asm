; A length counter loads only while its channel is on, and counts half frames
; Wrong: Pulse 1's length counter is wrong
; Milestone: sound
; Needs: apu/five-step-clock apu/pulse-1-halt apu/pulse-1-disabled-note
; Rules: nes.apu.length nes.apu.status
; Source: NESdev wiki, "APU Length Counter" and "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store SQ1_VOL, $10
    half_frame
    note 0, LENGTH_2
    expect_playing 0, 0, "after a load while off"
    store SND_CHN, 1
    note 0, LENGTH_2
    half_frame
    expect_playing 0, 1, "one half frame into a length of 2"
    half_frame
    expect_playing 0, 0, "after two"

    store SQ1_VOL, $30
    note 0, LENGTH_2
    half_frame
    half_frame
    expect_playing 0, 1, "after two while halted"
    store SND_CHN, 0, 1
    expect_playing 0, 0, "after switching off and on"
    jmp Done
