; A new note replaces the length of the last, whatever its pitch
; Wrong: A new note does not replace the length counter of a channel that is playing
; Milestone: sound
; Needs: apu/five-step-clock apu/pulse-2-length apu/triangle-length apu/noise-length
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 0
    set_up 1
    set_up 2
    set_up 3
    store SND_CHN, $0F
    half_frame
    FOR CHANNEL, 4
        note CHANNEL, LENGTH_254
        note CHANNEL, LENGTH_2 | 7
    ENDR
    half_frame
    lda SND_CHN
    expect_bits $0F, $0F, "the value of the low four bits of $4015, one half frame into new lengths of 2,"
    half_frame
    lda SND_CHN
    expect_bits $0F, $00, "the value of those bits after two"
    jmp Done
