; The top five bits of a channel's last register pick one of 32 lengths
; Wrong: The table of note lengths is wrong
; Milestone: sound
; Needs: apu/five-step-clock
; Rules: nes.apu.length
; Source: NESdev wiki, "APU Length Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

MACRO lengths
    REPT _NARG
        lda #ENTRY << 3
        jsr Measure
        expect_count \1, "length number {d:ENTRY}, in half frames,"
        DEF ENTRY += 1
        SHIFT
    ENDR
ENDM

Main:
    set_up 0
    store SND_CHN, 1
    half_frame
    DEF ENTRY = 0
    lengths 10, 254, 20, 2, 40, 4, 80, 6, 160, 8, 60, 10, 14, 12, 26, 14
    lengths 12, 16, 24, 18, 48, 20, 96, 22, 192, 24, 72, 26, 16, 28, 32, 30
    jmp Done

Measure:
    sta SQ1_HI
    ldx #0
:   lda SND_CHN
    and #1
    beq :+
    half_frame
    inx
    bne :-
:   txa
    rts
