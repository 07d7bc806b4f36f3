; A channel whose envelope reaches 0 plays on, and NRx2 keeps its value
; Wrong: The envelope changes NR22, or stops the channel when it reaches 0
; Milestone: sound
; Needs: apu/length-off-2
; Rules: apu.envelope.limit
; Source: Pan Docs, "FF26 - NR52: Audio master control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    put NRX2 + 5 * 2, $21
    put NRX4 + 5 * 2, TRIGGER
    wait 20 * LENGTH_STEP
    expect_playing 2, "after fading out"
    ldh a, [NRX2 + 5 * 2]
    expect $21, "NR22"
    jp Done
