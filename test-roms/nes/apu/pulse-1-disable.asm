; Disabling pulse 1 clears its length counter
; Wrong: Clearing a channel's bit of $4015 does not clear just its length counter
; Milestone: sound
; Needs: apu/pulse-1-status
; Rules: nes.apu.status
; Source: NESdev wiki, "APU"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 0
    store SND_CHN, $0F
    note 0, LENGTH_254
    store SND_CHN, 1
    expect_playing 0, 1, "after the other channels were disabled"
    store SND_CHN, 14
    expect_playing 0, 0, "after pulse 1 was disabled"
    store SND_CHN, $0F
    expect_playing 0, 0, "after it was enabled again"
    jmp Done
