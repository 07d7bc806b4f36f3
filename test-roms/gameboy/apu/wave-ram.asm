; Wave RAM keeps sixteen bytes, whether the APU is on or off
; Wrong: Wave RAM, $FF30-$FF3F, does not keep what is written to it, with the APU on or off
; Milestone: sound
; Needs: apu/present
; Rules: apu.wave.playback apu.power
; Source: Pan Docs, "FF30-FF3F - Wave pattern RAM"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    holds $FF30, $FF3F
    put rNR52, 0
    ldh a, [$FF30]
    expect FIRST_BYTE, "$FF30 after switching off"
    put $FF31, $5A
    ldh a, [$FF31]
    expect $5A, "$FF31, written with the APU off,"
    jp Done
