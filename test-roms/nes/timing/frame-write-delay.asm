; A write to $4017 restarts the sequence after 3 cycles or after 4, by turns
; Wrong: A write to $4017 takes effect equally soon on even and odd cycles, and should wait a cycle longer on one of them
; Milestone: timing
; Priority: low
; Needs: timing/frame-flag-cycle
; Rules: nes.apu.frame-write
; Source: NESdev wiki, "APU Frame Counter"; the readme of blargg_apu_2005.07.30

INCLUDE "include/check.inc"
INCLUDE "include/frame-cycles.inc"

Main:
    in_both_phases read_after, 29831, FRAME_FLAG
    expect_count 1, "of two reads 29831 cycles after such writes, the number that find the frame IRQ flag"
    jmp Done
