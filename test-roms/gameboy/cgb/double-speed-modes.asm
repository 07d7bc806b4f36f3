; In double speed, each mode takes twice as many M-cycles
; Wrong: In double speed, the modes of a plain line are not about 40, 86 and 102 M-cycles long
; Milestone: timing
; Needs: cgb/double-speed-lines cgb/modes
; Rules: cgb.speed-switch ppu.stat.mode
; Source: Pan Docs, "PPU modes" and "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/ppu.inc"

; 114 samples, 10 M-cycles apart, meet every second M-cycle of the line.
Main:
    switch_speed
    put rLCDC, LCD_ON
    ld hl, wSamples
    ld c, LOW(rSTAT)
    wait_line SAMPLED_LINE
    REPT LINE_CYCLES
        ldh a, [c]
        ld [hl+], a
        delay 6
    ENDR
    ld b, 2
    call CountMode
    expect_between 19, 21, "the number of pairs of M-cycles in mode 2"
    ld b, 3
    call CountMode
    expect_between 42, 44, "the number of pairs of M-cycles in mode 3"
    jp Done
