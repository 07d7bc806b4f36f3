; Length counters are clocked twice in 29,830 cycles
; Wrong: A length of 4 does not last two sequences of 29,830 cycles, so the counter is loaded with another number or clocked at another rate
; Milestone: sound
; Needs: apu/pulse-1-length cycles/nop
; Rules: nes.apu.frame-counter nes.apu.length
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"
INCLUDE "include/clock.inc"

Main:
    set_up 0
    store SND_CHN, 1
    store FRAME_COUNTER, $40
    ; The end of one note marks a half frame, from which the next is timed.
    note 0, LENGTH_2
    hundreds_until SND_CHN, 1, 0
    note 0, LENGTH_4
    hundreds_until SND_CHN, 1, 0
    expect_word_between Count, 575, 618, "the length of a note of four half frames, in hundreds of cycles,"
    jmp Done
