; Switching the APU off stops every channel
; Wrong: Switching the APU off does not stop every channel
; Milestone: sound
; Needs: apu/present
; Rules: apu.power
; Source: Pan Docs, "FF26 - NR52: Audio master control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    FOR CHANNEL, 1, 5
        start CHANNEL
    ENDR
    put rNR52, 0
    ldh a, [rNR52]
    expect_bits $0F, 0, "NR52 with the APU off"
    power_on
    ldh a, [rNR52]
    expect_bits $0F, 0, "NR52 with the APU on again"
    jp Done
