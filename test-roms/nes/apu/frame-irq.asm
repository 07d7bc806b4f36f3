; The four-step sequence raises its flag after 29,830 cycles, and a read clears it
; Wrong: The frame IRQ flag is wrong at some point of its sequence
; Milestone: timing
; Needs: apu/frame-restart apu/frame-inhibit-clears apu/five-step-no-flag cycles/branch-taken cycles/implied
; Rules: nes.apu.frame-irq
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store FRAME_COUNTER, 0
    delay 28300
    expect_status FRAME_FLAG, 0, "bit 6 of $4015 after 28,300 cycles"
    delay 2600
    expect_status FRAME_FLAG, 1, "bit 6 of $4015 after 30,900 cycles"
    expect_status FRAME_FLAG, 0, "bit 6 of $4015 when read again"
    delay 31000
    store FRAME_COUNTER, $40
    expect_status FRAME_FLAG, 0, "bit 6 of $4015 once inhibited"
    store FRAME_COUNTER, $80
    delay 40000
    expect_status FRAME_FLAG, 0, "bit 6 of $4015 in the five-step sequence"
    jmp Done
