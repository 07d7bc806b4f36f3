; In the five-step sequence the last clock of a length counter comes 7,452 cycles later
; Wrong: The five-step sequence ends a few cycles early or late
; Milestone: timing
; Priority: low
; Needs: timing/half-frame-cycles
; Rules: nes.apu.frame-counter
; Source: NESdev wiki, "APU Frame Counter"; the readme of blargg_apu_2005.07.30

INCLUDE "include/check.inc"
INCLUDE "include/frame-cycles.inc"

; The note's last three clocks are the write's own, the second step's and the last step's.
MACRO play
    store FRAME_COUNTER, $40
    note 0, LENGTH_4
    half_frame
    nop
    nop
    store FRAME_COUNTER, $C0
    wait_exactly (\1) - 4
    lda SND_CHN
ENDM

Main:
    set_up 0
    store SND_CHN, 1
    FOR CYCLE, 37283, 37286, 2
        in_both_phases play, CYCLE, 1
        expect_count 37285 - CYCLE, "of two notes due to end, the number still playing {d:CYCLE} cycles after $C0 was written on an even and an odd cycle"
    ENDR
    jmp Done
