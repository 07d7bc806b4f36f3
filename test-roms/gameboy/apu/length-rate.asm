; Lengths count at 256 Hz
; Wrong: A length of 8 does not last between 6 and 8 steps of 4096 M-cycles
; Milestone: timing
; Needs: apu/length-2
; Rules: apu.sequencer.steps apu.length.count
; Source: Pan Docs, "DIV-APU"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    set_length 2, 8
    start 2, WITH_LENGTH
    wait 5 * LENGTH_STEP + 3800
    expect_playing 2, "just short of 6 steps"
    wait 2 * LENGTH_STEP + 600
    expect_stopped 2, "just after 8 steps"
    jp Done
