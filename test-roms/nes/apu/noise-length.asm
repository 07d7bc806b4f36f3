; A note on the noise channel ends when its length runs out
; Wrong: A note does not end when its length counter runs out
; Milestone: sound
; Needs: apu/noise-status
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 3
    store SND_CHN, $0F
    note 3, LENGTH_2
    delay 90000
    expect_playing 3, 0, "three frames after the noise channel began a note of two half frames"
    store $400C, $0F
    store $400E, $88
    expect_playing 3, 0, "after its other registers were written"
    jmp Done
