; The shortest length is one step
; Wrong: A note with a length of one step does not stop at once; it may have been taken for a length of 0
; Milestone: sound
; Needs: apu/length-1 apu/length-2 apu/length-3 apu/length-4 apu/length-rewrite
; Rules: apu.length.count apu.length.trigger
; Source: Pan Docs, "Length timer" and "Triggering"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

; A step between the length and the trigger would end it, and the trigger refill it. So that no emulator meets that
; by chance, a channel passes if either of two tries stops.
Main:
    power_on
    ld d, $FF
    REPT 2
        FOR CHANNEL, 1, 5
            put NRX4 + 5 * CHANNEL, WITH_LENGTH
            set_length CHANNEL, 1
            start CHANNEL, WITH_LENGTH
        ENDR
        wait 7 * LENGTH_STEP + 1000
        ldh a, [rNR52]
        and d
        ld d, a
    ENDR
    FOR CHANNEL, 1, 5
        expect_clear 1 << (CHANNEL - 1), "channel {d:CHANNEL}'s bit of NR52 after 7 steps"
    ENDR
    jp Done
