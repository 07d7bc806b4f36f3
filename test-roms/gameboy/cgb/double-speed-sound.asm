; In double speed, sound keeps its pace
; Wrong: In double speed, a note's length does not keep its real time
; Milestone: cgb
; Needs: cgb/speed-switch apu/length-2
; Rules: cgb.speed-switch apu.sequencer.divider
; Source: Pan Docs, "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    switch_speed
    power_on
    set_length 2, 24
    start 2, WITH_LENGTH
    wait 2 * 17 * LENGTH_STEP
    expect_playing 2, "after 17 of its 24 steps"
    wait 2 * 14 * LENGTH_STEP
    expect_stopped 2, "after 31"
    jp Done
