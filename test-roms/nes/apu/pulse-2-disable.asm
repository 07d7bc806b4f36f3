; Disabling pulse 2 clears its length counter
; Wrong: Clearing a channel's bit of $4015 does not clear just its length counter
; Milestone: sound
; Needs: apu/pulse-2-status
; Rules: nes.apu.status
; Source: NESdev wiki, "APU"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 1
    store SND_CHN, $0F
    note 1, LENGTH_254
    store SND_CHN, 2
    expect_playing 1, 1, "after the other channels were disabled"
    store SND_CHN, 13
    expect_playing 1, 0, "after pulse 2 was disabled"
    store SND_CHN, $0F
    expect_playing 1, 0, "after it was enabled again"
    jmp Done
