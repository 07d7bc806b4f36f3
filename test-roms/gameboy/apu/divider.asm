; DIV clocks the length counters
; Wrong: The length counters run although DIV, which clocks them, is being cleared
; Milestone: quirks
; Needs: apu/length-rate timer/div-write
; Rules: apu.sequencer.divider
; Source: Pan Docs, "DIV-APU"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    set_length 2, 4
    start 2, WITH_LENGTH
    REPT 40
        ldh [rDIV], a
        wait 600
    ENDR
    expect_playing 2, "after 6 steps' time"
    jp Done
