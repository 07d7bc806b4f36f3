; Channel 3 plays wave RAM in order, high half first
; Wrong: Channel 3 does not play wave RAM in order, high half first, a sample every (2048 - period) / 2 M-cycles
; Milestone: quirks
; Needs: apu/pcm
; Rules: apu.wave.playback apu.wave.trigger
; Source: Pan Docs, "FF30-FF3F - Wave pattern RAM"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"
INCLUDE "include/levels.inc"

Main:
    power_on
    FOR INDEX, 16
        put $FF30 + INDEX, INDEX << 4 | (15 - INDEX)
    ENDR
    play 3, $20, 2048 - 256
    wait 64
    FOR SAMPLE, 1, 35
        wait 128 - 7 * (SAMPLE < 6 || SAMPLE > 30)
        IF SAMPLE < 6 || SAMPLE > 29
            ldh a, [rPCM34]
            DEF INDEX = SAMPLE / 2 % 16
            expect_bits $0F, INDEX ^ 15 * (SAMPLE % 2), "sample {d:SAMPLE}"
        ENDC
    ENDR
    jp Done
