; Disabling the noise channel clears its length counter
; Wrong: Clearing a channel's bit of $4015 does not clear just its length counter
; Milestone: sound
; Needs: apu/noise-status
; Rules: nes.apu.status
; Source: NESdev wiki, "APU"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 3
    store SND_CHN, $0F
    note 3, LENGTH_254
    store SND_CHN, 8
    expect_playing 3, 1, "after the other channels were disabled"
    store SND_CHN, 7
    expect_playing 3, 0, "after the noise channel was disabled"
    store SND_CHN, $0F
    expect_playing 3, 0, "after it was enabled again"
    jmp Done
