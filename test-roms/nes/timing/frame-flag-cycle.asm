; A read first finds the frame IRQ flag 29,831 or 29,832 cycles after a write to $4017
; Wrong: The frame IRQ flag is set a few cycles early or late
; Milestone: timing
; Priority: low
; Needs: timing/frame-flag cycles/branch-taken
; Rules: nes.apu.frame-irq
; Source: NESdev wiki, "APU Frame Counter"; the readme of blargg_apu_2005.07.30

INCLUDE "include/check.inc"
INCLUDE "include/frame-cycles.inc"

Main:
    expect_flag_seen 29830, 0
    expect_flag_seen 29832, 2
    jmp Done
