; Bit 6 of $4017 stops the frame IRQ flag being set
; Wrong: Bit 6 of $4017 does not stop the frame IRQ flag being set
; Milestone: sound
; Needs: apu/frame-flag-read
; Rules: nes.apu.frame-irq
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    lda SND_CHN
    delay 45000
    expect_status FRAME_FLAG, 0, "bit 6 of $4015 a frame and a half after $40 was written to $4017"
    jmp Done
