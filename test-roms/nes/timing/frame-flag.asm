; The frame IRQ flag is set 29,830 cycles after a write to $4017
; Wrong: The frame IRQ flag is not set 29,830 cycles after a write to $4017
; Milestone: timing
; Needs: apu/frame-irq cycles/immediate cycles/zero-page cycles/absolute cycles/jmp cycles/jsr-rts
; Rules: nes.apu.frame-irq
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"
INCLUDE "include/clock.inc"

Main:
    store FRAME_COUNTER, $40
    store FRAME_COUNTER, 0
    wait_long 29790
    expect_status FRAME_FLAG, 0, "bit 6 of $4015 after 29,790 cycles"
    store FRAME_COUNTER, $40
    store FRAME_COUNTER, 0
    wait_long 29870
    expect_status FRAME_FLAG, 1, "bit 6 of $4015 after 29,870 cycles"
    jmp Done
