; The low four bits of $4010 pick one of 16 rates
; Wrong: The DMC's table of rates is wrong
; Milestone: sound
; Needs: apu/dmc-length
; Rules: nes.apu.dmc
; Source: NESdev wiki, "APU DMC"
; Seconds: 1

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"
INCLUDE "include/clock.inc"

; rates CYCLES A BIT...: 17 bytes, less at most one, to within 2%.
MACRO rates
    FOR RATE, 16
        lda #RATE
        jsr TimeSample
        expect_word_between Count, \1 * 8 * 16 * 98 / 10000, \1 * 8 * 17 * 102 / 10000 + 1, "the length of 17 bytes at rate {d:RATE}, in hundreds of cycles,"
        SHIFT
    ENDR
ENDM

Main:
    rates 428, 380, 340, 320, 286, 254, 226, 214, 190, 160, 142, 128, 106, 84, 72, 54
    jmp Done

; Two samples of one byte bring the channel to the start of a byte at the new rate.
TimeSample:
    sta DMC_FREQ
    store DMC_LENGTH, 0
    jsr Play
    jsr Play
    store DMC_LENGTH, 1
Play:
    store SND_CHN, DMC_PLAYING
    hundreds_until SND_CHN, DMC_PLAYING, 0
    rts
