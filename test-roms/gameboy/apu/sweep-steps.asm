; The sweep steps exactly every so many 128ths of a second from its trigger
; Wrong: The sweep does not step exactly every so many 128ths of a second from its trigger
; Milestone: timing
; Needs: apu/sweep-again apu/length-rate
; Rules: apu.sweep.step apu.sequencer.steps
; Source: Pan Docs, "Pulse channel with sweep (CH1)"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

DEF SWEEP_STEP EQU 2 * LENGTH_STEP

; The end of one note shows where the steps are. From $500 the period goes $640, $7D0, and the next sum is too large.
Main:
    sweep_from $500, $11
    await_stop 1
    FOR PACE, 1, 4, 2
        delay 100
        sweep_from $500, PACE << 4 | 2
        wait 2 * PACE * SWEEP_STEP - SWEEP_STEP / 2
        expect_playing 1, "1/256 s before the second step, at a pace of {d:PACE},"
        wait SWEEP_STEP * 3 / 4
        expect_stopped 1, "1/512 s after it"
        wait SWEEP_STEP * 3 / 4
    ENDR
    jp Done
