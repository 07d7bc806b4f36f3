; Bit 5 of $4004 halts the length counter of pulse 2
; Wrong: A channel's halt flag does not just stop its length counter
; Milestone: sound
; Needs: apu/pulse-2-length
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 1
    store SND_CHN, $0F
    store $4004, $20
    note 1, LENGTH_2
    delay 90000
    expect_playing 1, 1, "three frames into a note of two half frames, with $20 in $4004,"
    store $4004, $DF
    delay 90000
    expect_playing 1, 0, "three frames after that became $DF"
    jmp Done
