; On a CGB, PCM12 and PCM34 show each channel's output
; Wrong: On a CGB, PCM12 and PCM34 do not show each channel's output
; Milestone: quirks
; Needs: apu/trigger-* cgb/mode alu/shifts
; Rules: apu.pcm
; Source: Pan Docs, "PCM registers"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"
INCLUDE "include/levels.inc"

Main:
    power_on
    fill $FF30, 16, $33
    play 1, $F0, $7F0
    play 2, $A0, $7F0
    play 3, $20, $7F0
    play 4, $60, $10
    peak 1
    expect_count 15, "the highest output of channel 1"
    peak 2
    expect_count 10, "the highest output of channel 2"
    peak 3
    expect_count 3, "the highest output of channel 3"
    peak 4
    expect_count 6, "the highest output of channel 4"
    jp Done
