; The boot ROM leaves the length counters disabled
; Wrong: A length that is written after power-on runs out before bit 6 of NRx4 is set
; Milestone: sound
; Needs: boot/sound apu/length-1 apu/length-2 apu/length-3 apu/length-4 apu/length-rewrite
; Rules: apu.boot apu.length.count
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

; A length that had run out would be refilled by the trigger.
Main:
    FOR CHANNEL, 1, 5
        set_length CHANNEL, 4
    ENDR
    wait 8 * LENGTH_STEP
    FOR CHANNEL, 1, 5
        start CHANNEL, WITH_LENGTH
    ENDR
    wait 11 * LENGTH_STEP
    ldh a, [rNR52]
    expect_bits $0F, 0, "the low half of NR52, 11 steps into lengths of 4,"
    jp Done
