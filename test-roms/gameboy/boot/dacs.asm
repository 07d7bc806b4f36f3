; The boot ROM leaves only channel 1's DAC on
; Wrong: At power-on, a DAC other than channel 1's is on, or that one is off
; Milestone: quirks
; Needs: boot/sound apu/dac-*
; Rules: apu.boot apu.dac
; Source: Pan Docs, "Console state after boot ROM hand-off" and "DACs"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    FOR CHANNEL, 1, 5
        put NRX4 + 5 * CHANNEL, TRIGGER
    ENDR
    expect_playing 1, "after a trigger at power-on"
    FOR CHANNEL, 2, 5
        expect_stopped {d:CHANNEL}, "after a trigger at power-on"
    ENDR
    jp Done
