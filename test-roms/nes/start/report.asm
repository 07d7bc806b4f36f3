; A program can load a value, store it and show it
; Wrong: A program that only stores constants reports other values
; Stuck: A program of a few loads, additions and branches never reports, so look for a mistake in the frame loop, or in the CPU with `mcycle vectors` or `mcycle diff`
; Milestone: cpu
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"

Main:
    FOR VALUE, 0, 256, $55
        lda #VALUE
        expect VALUE, "A after `LDA #${02X:VALUE}`"
    ENDR
    jmp Done
