; A note on pulse 1 ends when its length runs out
; Wrong: A note does not end when its length counter runs out
; Milestone: sound
; Needs: apu/pulse-1-status
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 0
    store SND_CHN, $0F
    note 0, LENGTH_2
    delay 90000
    expect_playing 0, 0, "three frames after pulse 1 began a note of two half frames"
    store $4000, $0F
    store $4002, $88
    expect_playing 0, 0, "after its other registers were written"
    jmp Done
