; The frame IRQ flag is set on three cycles running
; Wrong: The frame IRQ flag is not set on just three cycles running
; Milestone: quirks
; Needs: timing/frame-write-delay
; Rules: nes.apu.frame-irq
; Source: NESdev wiki, "APU Frame Counter"; the readme of blargg_apu_2005.07.30

INCLUDE "include/check.inc"
INCLUDE "include/frame-cycles.inc"

MACRO read_twice
    read_after \1
    lda SND_CHN
ENDM

Main:
    FOR CYCLE, 29832, 29834
        in_both_phases read_twice, CYCLE, FRAME_FLAG
        expect_count 29834 - CYCLE, "of two reads {d:CYCLE} cycles after writes on an even and an odd cycle, the number that leave it set"
    ENDR
    in_both_phases read_twice, 29834, FRAME_FLAG
    expect_count 0, "that number at 29834"
    jmp Done
