; Reading $4015 clears the frame IRQ flag
; Wrong: Reading $4015 does not clear the frame IRQ flag
; Milestone: sound
; Needs: apu/frame-flag
; Rules: nes.apu.frame-irq
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    raise_frame_irq
    lda SND_CHN
    expect_status FRAME_FLAG, 0, "bit 6 of $4015 when read a second time"
    jmp Done
