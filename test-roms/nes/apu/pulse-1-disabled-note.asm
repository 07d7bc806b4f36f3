; Pulse 1 loads no length while it is disabled
; Wrong: A channel loads its length counter while it is disabled
; Milestone: sound
; Needs: apu/pulse-1-disable
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 0
    note 0, LENGTH_254
    store SND_CHN, $0F
    expect_playing 0, 0, "after a note on pulse 1 while it was disabled, and then enabling it,"
    jmp Done
