; NR34 bit 7 starts channel 3
; Wrong: Setting NR34 bit 7, and only that, does not start channel 3, and only that
; Milestone: sound
; Needs: apu/power-stops
; Rules: apu.trigger
; Source: Pan Docs, "FF26 - NR52: Audio master control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    dac_on 3
    put NRX4 + 5 * 3, 0
    ldh a, [rNR52]
    expect_bits $0F, 0, "NR52 before the trigger"
    start 3
    ldh a, [rNR52]
    expect_bits $0F, 1 << 2, "NR52 after it"
    jp Done
