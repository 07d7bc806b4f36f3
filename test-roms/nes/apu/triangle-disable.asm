; Disabling the triangle clears its length counter
; Wrong: Clearing a channel's bit of $4015 does not clear just its length counter
; Milestone: sound
; Needs: apu/triangle-status
; Rules: nes.apu.status
; Source: NESdev wiki, "APU"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 2
    store SND_CHN, $0F
    note 2, LENGTH_254
    store SND_CHN, 4
    expect_playing 2, 1, "after the other channels were disabled"
    store SND_CHN, 11
    expect_playing 2, 0, "after the triangle was disabled"
    store SND_CHN, $0F
    expect_playing 2, 0, "after it was enabled again"
    jmp Done
