; The triangle loads no length while it is disabled
; Wrong: A channel loads its length counter while it is disabled
; Milestone: sound
; Needs: apu/triangle-disable
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 2
    note 2, LENGTH_254
    store SND_CHN, $0F
    expect_playing 2, 0, "after a note on the triangle while it was disabled, and then enabling it,"
    jmp Done
