; A note on pulse 2 ends when its length runs out
; Wrong: A note does not end when its length counter runs out
; Milestone: sound
; Needs: apu/pulse-2-status
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 1
    store SND_CHN, $0F
    note 1, LENGTH_2
    delay 90000
    expect_playing 1, 0, "three frames after pulse 2 began a note of two half frames"
    store $4004, $0F
    store $4006, $88
    expect_playing 1, 0, "after its other registers were written"
    jmp Done
