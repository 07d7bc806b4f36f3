; Bit 7 of $4008 halts the length counter of the triangle
; Wrong: A channel's halt flag does not just stop its length counter
; Milestone: sound
; Needs: apu/triangle-length
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 2
    store SND_CHN, $0F
    store $4008, $80
    note 2, LENGTH_2
    delay 90000
    expect_playing 2, 1, "three frames into a note of two half frames, with $80 in $4008,"
    store $4008, $7F
    delay 90000
    expect_playing 2, 0, "three frames after that became $7F"
    jmp Done
