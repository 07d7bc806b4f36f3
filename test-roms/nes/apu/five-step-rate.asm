; In five-step mode, length counters are clocked twice in 37,282 cycles
; Wrong: In five-step mode, length counters are not clocked twice in 37,282 cycles
; Milestone: sound
; Needs: apu/length-rate
; Rules: nes.apu.frame-counter
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"
INCLUDE "include/clock.inc"

Main:
    set_up 0
    store SND_CHN, 1
    store FRAME_COUNTER, $C0
    ; The end of one note marks a half frame, from which the next is timed.
    note 0, LENGTH_2
    hundreds_until SND_CHN, 1, 0
    note 0, LENGTH_4
    hundreds_until SND_CHN, 1, 0
    expect_word_between Count, 720, 772, "the length of a note of four half frames, in hundreds of cycles,"
    jmp Done
