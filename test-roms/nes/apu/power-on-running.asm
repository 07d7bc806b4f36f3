; The frame counter runs from power-on, before $4017 is written
; Wrong: The frame counter does not run until $4017 is first written
; Milestone: sound
; Needs: apu/pulse-1-length
; Rules: nes.apu.reset
; Source: NESdev wiki, "CPU power up state"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 0
    store SND_CHN, 1
    note 0, LENGTH_2
    delay 90000
    expect_playing 0, 0, "three frames into a note of two half frames, with $4017 never written,"
    jmp Done
