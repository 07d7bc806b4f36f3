; The noise channel loads no length while it is disabled
; Wrong: A channel loads its length counter while it is disabled
; Milestone: sound
; Needs: apu/noise-disable
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 3
    note 3, LENGTH_254
    store SND_CHN, $0F
    expect_playing 3, 0, "after a note on the noise channel while it was disabled, and then enabling it,"
    jmp Done
