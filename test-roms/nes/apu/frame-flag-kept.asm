; Writing $4015, or $4017 with bit 6 clear, leaves the frame IRQ flag set
; Wrong: A write to $4015, or to $4017 with bit 6 clear, clears the frame IRQ flag
; Milestone: quirks
; Needs: apu/frame-flag
; Rules: nes.apu.frame-irq
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    raise_frame_irq
    store SND_CHN, 0
    expect_status FRAME_FLAG, 1, "bit 6 of $4015 after a write to $4015"
    raise_frame_irq
    store FRAME_COUNTER, 0
    nop :: nop
    expect_status FRAME_FLAG, 1, "bit 6 of $4015 after 0 was written to $4017 again"
    jmp Done
