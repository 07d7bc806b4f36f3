; A program can load a value, store it and show it
; Wrong: A program that only stores constants reports other values
; Stuck: A program of a few loads, additions and jumps never reports, so look for a mistake in the frame loop, or in the CPU with `mcycle vectors` or `mcycle diff`
; Milestone: cpu
; Rules: cpu.load
; Source: Pan Docs, "Memory Map"

INCLUDE "include/check.inc"

Main:
    FOR VALUE, 0, 256, $55
        ld a, VALUE
        expect VALUE, "A after `LD A,${02X:VALUE}`"
    ENDR
    jp Done
