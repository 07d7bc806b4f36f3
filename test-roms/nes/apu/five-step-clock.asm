; Choosing five-step mode clocks the length counters at once
; Wrong: Writing $4017 with bit 7 set does not clock the length counters at once
; Milestone: sound
; Needs: apu/length-rate apu/frame-restart
; Rules: nes.apu.frame-write
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 0
    store SND_CHN, 1
    half_frame
    note 0, LENGTH_4
    REPT 3
        half_frame
    ENDR
    expect_playing 0, 1, "after three such writes, into a length of 4,"
    half_frame
    expect_playing 0, 0, "after four"
    jmp Done
