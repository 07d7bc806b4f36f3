; The frame counter runs from power-on, as if 0 had been written to $4017
; Wrong: The frame counter does not clock the length counters until $4017 is first written, and should from power-on
; Milestone: sound
; Needs: apu/pulse-1-length
; Rules: nes.apu.reset nes.apu.frame-counter
; Source: NESdev wiki, "CPU power up state"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    sei
    set_up 0
    store SND_CHN, 1
    note 0, LENGTH_2
    delay 90000
    expect_playing 0, 0, "three frames after a note of two half frames began"
    jmp Done
