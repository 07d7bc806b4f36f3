; NR32 shifts channel 3's samples
; Wrong: NR32 does not shift channel 3's samples right by 4, 0, 1 or 2 bits
; Milestone: quirks
; Needs: apu/pcm
; Rules: apu.wave.level
; Source: Pan Docs, "FF1C - NR32: Channel 3 output level"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"
INCLUDE "include/levels.inc"

Main:
    power_on
    fill $FF30, 16, $CC
    play 3, $00, $7F0
    peak 3
    expect_count 0, "a sample of 12 at level 0"
    play 3, $20, $7F0
    peak 3
    expect_count 12, "a sample of 12 at level 1"
    play 3, $40, $7F0
    peak 3
    expect_count 6, "a sample of 12 at level 2"
    play 3, $60, $7F0
    peak 3
    expect_count 3, "a sample of 12 at level 3"
    jp Done
