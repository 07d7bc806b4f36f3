; Writing NRx1 sets the length of a note that is playing
; Wrong: Writing NR21 does not set the length of a note that is playing
; Milestone: sound
; Needs: apu/length-2
; Rules: apu.length.count
; Source: Pan Docs, "Length timer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    set_length 2, 64
    start 2, WITH_LENGTH
    set_length 2, 2
    wait 12 * LENGTH_STEP
    expect_stopped 2, "12 steps after its length was cut to 2"
    jp Done
