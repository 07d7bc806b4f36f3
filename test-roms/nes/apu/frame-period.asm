; The frame IRQ flag is set every 29,830 cycles
; Wrong: The frame IRQ flag is not set about every 29,830 cycles
; Milestone: sound
; Needs: apu/frame-flag-read cycles/nop
; Rules: nes.apu.frame-irq nes.apu.frame-counter
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"
INCLUDE "include/clock.inc"

Main:
    store FRAME_COUNTER, 0
    hundreds_until SND_CHN, FRAME_FLAG, FRAME_FLAG
    lda SND_CHN
    hundreds_until SND_CHN, FRAME_FLAG, FRAME_FLAG
    expect_word_between Count, 286, 310, "the time from one to the next, in hundreds of cycles,"
    jmp Done
