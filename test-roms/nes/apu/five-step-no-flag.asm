; The five-step sequence never sets the frame IRQ flag
; Wrong: The five-step sequence sets the frame IRQ flag
; Milestone: sound
; Needs: apu/frame-flag-read
; Rules: nes.apu.frame-irq
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store FRAME_COUNTER, $80
    lda SND_CHN
    delay 60000
    expect_status FRAME_FLAG, 0, "bit 6 of $4015 two frames after $80 was written to $4017"
    jmp Done
