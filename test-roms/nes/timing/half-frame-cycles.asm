; A read first finds a length counter clocked 14,916 or 14,917 cycles after a write to $4017
; Wrong: A length counter is clocked a few cycles early or late
; Milestone: timing
; Priority: low
; Needs: timing/frame-flag-cycle timing/half-frames
; Rules: nes.apu.frame-counter
; Source: NESdev wiki, "APU Frame Counter"; the readme of blargg_apu_2005.07.30

INCLUDE "include/check.inc"
INCLUDE "include/frame-cycles.inc"

; A note with CLOCKS_LEFT half frames to go, from a write of MODE.
MACRO play
    store FRAME_COUNTER, $40
    note 0, LENGTH_2
    REPT 2 - CLOCKS_LEFT
        half_frame
    ENDR
    store FRAME_COUNTER, MODE
    wait_exactly (\1) - 4
    lda SND_CHN
ENDM

; ends MODE, CLOCKS LEFT, LAST CYCLE OF THE NOTE
MACRO ends
    DEF MODE = \1
    DEF CLOCKS_LEFT = \2
    FOR CYCLE, \3, \3 + 3, 2
        in_both_phases play, CYCLE, 1
        expect_count \3 + 2 - CYCLE, "of two notes due to end, the number still playing {d:CYCLE} cycles after \1 was written on an even and an odd cycle"
    ENDR
ENDM

Main:
    set_up 0
    store SND_CHN, 1
    ends $40, 1, 14915
    ends $40, 2, 29831
    jmp Done
