; A note on the triangle ends when its length runs out
; Wrong: A note does not end when its length counter runs out
; Milestone: sound
; Needs: apu/triangle-status
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 2
    store SND_CHN, $0F
    note 2, LENGTH_2
    delay 90000
    expect_playing 2, 0, "three frames after the triangle began a note of two half frames"
    store $4008, $0F
    store $400A, $88
    expect_playing 2, 0, "after its other registers were written"
    jmp Done
