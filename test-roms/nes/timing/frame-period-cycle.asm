; The four-step sequence repeats every 29,830 cycles
; Wrong: The frame IRQ flag does not come again after exactly 29,830 cycles
; Milestone: timing
; Priority: low
; Needs: timing/frame-flag-cycle
; Rules: nes.apu.frame-counter
; Source: NESdev wiki, "APU Frame Counter"; the readme of blargg_apu_2005.07.30

INCLUDE "include/check.inc"
INCLUDE "include/frame-cycles.inc"

MACRO read_second_flag
    read_after 40000
    wait_exactly (\1) - 40000 - 4
    lda SND_CHN
ENDM

Main:
    in_both_phases read_second_flag, 29830 + 29830, FRAME_FLAG
    expect_count 0, "of two reads 59660 cycles after writes on an even and an odd cycle, the number that find the second flag"
    in_both_phases read_second_flag, 29830 + 29832, FRAME_FLAG
    expect_count 2, "of two such reads after 59662 cycles, the number that find it"
    jmp Done
