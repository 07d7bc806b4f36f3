; Choosing four-step mode clocks nothing
; Wrong: Writing $4017 with bit 7 clear clocks the length counters
; Milestone: sound
; Needs: apu/length-rate
; Rules: nes.apu.frame-write
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 0
    store SND_CHN, 1
    note 0, LENGTH_4
    REPT 6
        store FRAME_COUNTER, $40
        nop :: nop
    ENDR
    expect_playing 0, 1, "after six such writes, into a length of 4,"
    jmp Done
