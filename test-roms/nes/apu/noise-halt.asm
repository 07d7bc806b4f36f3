; Bit 5 of $400C halts the length counter of the noise channel
; Wrong: A channel's halt flag does not just stop its length counter
; Milestone: sound
; Needs: apu/noise-length
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 3
    store SND_CHN, $0F
    store $400C, $20
    note 3, LENGTH_2
    delay 90000
    expect_playing 3, 1, "three frames into a note of two half frames, with $20 in $400C,"
    store $400C, $DF
    delay 90000
    expect_playing 3, 0, "three frames after that became $DF"
    jmp Done
