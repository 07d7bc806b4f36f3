; The frame counter, to the cycle. A write to $4017 takes effect a cycle later on every other cycle of the CPU, and
; which those are differs from one power-on to the next. So each trial is run twice, an odd number of cycles apart,
; and the check counts how often it saw something.

INCLUDE "include/apu.inc"
INCLUDE "include/clock.inc"

DEF Seen EQU $0200

; in_both_phases TRIAL, CYCLES, BITS: A becomes the number of times that the macro TRIAL left one of those bits set
; in A. The macro is given CYCLES, and must last that long, plus any even number.
MACRO in_both_phases
    store Seen, 0
    REPT 2
        \1 \2
        and #\3
        cmp #1
        lda Seen :: adc #0 :: sta Seen
        IF (\2) % 2 == 0
            bit $00
        ENDC
    ENDR
ENDM

; read_after CYCLES: a trial that reads $4015 so long after starting the four-step sequence.
MACRO read_after
    store FRAME_COUNTER, $40, 0
    wait_exactly (\1) - 4
    lda SND_CHN
ENDM

; expect_flag_seen CYCLES, TIMES
MACRO expect_flag_seen
    in_both_phases read_after, \1, FRAME_FLAG
    expect_count \2, "of two reads \1 cycles after writes on an even and an odd cycle, the number that find it"
ENDM
