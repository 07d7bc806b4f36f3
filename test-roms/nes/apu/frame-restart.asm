; Writing $4017 restarts the sequence
; Wrong: Writing $4017 does not restart the frame sequencer, which runs free
; Milestone: sound
; Needs: apu/frame-period
; Rules: nes.apu.frame-write
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"
INCLUDE "include/clock.inc"

Main:
    store FRAME_COUNTER, 0
    hundreds_until SND_CHN, FRAME_FLAG, FRAME_FLAG
    lda SND_CHN
    wait 11000
    store FRAME_COUNTER, 0
    hundreds_until SND_CHN, FRAME_FLAG, FRAME_FLAG
    expect_word_between Count, 286, 310, "the time to the IRQ flag from a write in mid-sequence, in hundreds of cycles,"
    jmp Done
