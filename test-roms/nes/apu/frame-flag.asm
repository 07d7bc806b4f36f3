; The four-step sequence sets bit 6 of $4015
; Wrong: The frame counter never sets its IRQ flag
; Milestone: sound
; Needs: apu/present
; Rules: nes.apu.frame-irq
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    raise_frame_irq
    expect_status FRAME_FLAG, 1, "bit 6 of $4015 long after 0 was written to $4017"
    jmp Done
