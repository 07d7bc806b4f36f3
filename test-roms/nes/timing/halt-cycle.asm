; A halt flag written on the cycle of a length clock takes effect after that clock
; Wrong: A channel's halt flag takes effect a cycle early or late, and should just miss a length clock in the cycle of its write
; Milestone: timing
; Priority: low
; Needs: timing/half-frame-cycles timing/frame-write-delay apu/pulse-1-halt
; Rules: nes.apu.length-race
; Source: The readme of blargg_apu_2005.07.30

INCLUDE "include/check.inc"
INCLUDE "include/frame-cycles.inc"

MACRO halt_after
    store SQ1_VOL, $0F
    store FRAME_COUNTER, $40
    note 0, LENGTH_2
    half_frame
    store FRAME_COUNTER, $40
    wait_exactly (\1) - 6
    store SQ1_VOL, $2F
    nop
    lda SND_CHN
ENDM

Main:
    set_up 0
    store SND_CHN, 1
    FOR CYCLE, 14914, 14917
        in_both_phases halt_after, CYCLE, 1
        expect_count 14916 - CYCLE, "of two notes due to end, the number saved by a halt {d:CYCLE} cycles after $4017 was written on an even and an odd cycle"
    ENDR
    jmp Done
