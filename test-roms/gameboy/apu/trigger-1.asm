; NR14 bit 7 starts channel 1
; Wrong: Setting NR14 bit 7, and only that, does not start channel 1, and only that
; Milestone: sound
; Needs: apu/power-stops
; Rules: apu.trigger
; Source: Pan Docs, "FF26 - NR52: Audio master control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    dac_on 1
    put NRX4 + 5 * 1, 0
    ldh a, [rNR52]
    expect_bits $0F, 0, "NR52 before the trigger"
    start 1
    ldh a, [rNR52]
    expect_bits $0F, 1 << 0, "NR52 after it"
    jp Done
