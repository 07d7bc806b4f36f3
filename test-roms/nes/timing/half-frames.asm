; Length counters are clocked 14,913 cycles into a sequence, and at its end
; Wrong: A length counter is clocked at the wrong moment of the sequence
; Milestone: timing
; Needs: apu/five-step-clock apu/five-step-rate apu/four-step-no-clock cycles/implied cycles/immediate
; Needs: cycles/zero-page cycles/absolute cycles/branch-taken cycles/jmp cycles/jsr-rts
; Rules: nes.apu.frame-counter
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"
INCLUDE "include/clock.inc"

; ends $4017, CLOCKS BEFOREHAND, CYCLES: a note of length 2 ends within 40 cycles of then.
MACRO ends
    FOR AFTER, 2
        store FRAME_COUNTER, $40
        note 0, LENGTH_2
        REPT \2
            half_frame
        ENDR
        store FRAME_COUNTER, \1
        DEF ELAPSED = \3 - 40 + 80 * AFTER
        wait_long ELAPSED
        expect_playing 0, (1 - AFTER), "{d:ELAPSED} cycles after \1 was written to $4017, where the note should end at \3,"
    ENDR
ENDM

Main:
    set_up 0
    store SND_CHN, 1
    ends $40, 1, 14913
    ends $40, 0, 29829
    ends $C0, 0, 14913
    jmp Done
