; Bit 5 of $4000 halts the length counter of pulse 1
; Wrong: A channel's halt flag does not just stop its length counter
; Milestone: sound
; Needs: apu/pulse-1-length
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 0
    store SND_CHN, $0F
    store $4000, $20
    note 0, LENGTH_2
    delay 90000
    expect_playing 0, 1, "three frames into a note of two half frames, with $20 in $4000,"
    store $4000, $DF
    delay 90000
    expect_playing 0, 0, "three frames after that became $DF"
    jmp Done
