; Setting bit 6 of $4017 clears the frame IRQ flag
; Wrong: Setting bit 6 of $4017 does not clear the frame IRQ flag
; Milestone: sound
; Needs: apu/frame-inhibit
; Rules: nes.apu.frame-irq
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    raise_frame_irq
    store FRAME_COUNTER, $40
    nop :: nop
    expect_status FRAME_FLAG, 0, "bit 6 of $4015 afterwards"
    jmp Done
