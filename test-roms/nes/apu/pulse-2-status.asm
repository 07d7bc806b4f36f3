; A note on pulse 2 sets bit 1 of $4015, and no other
; Wrong: A note does not set just its own channel's bit of $4015
; Milestone: sound
; Needs: apu/present
; Rules: nes.apu.status
; Source: NESdev wiki, "APU"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    set_up 1
    store SND_CHN, $0F
    note 1, LENGTH_254
    lda SND_CHN
    expect_bits $1F, 2, "the value of the low five bits of $4015, with four channels enabled and a note on pulse 2,"
    jmp Done
