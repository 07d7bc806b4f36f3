; In double speed, a trigger starts the sweep, which keeps its pace
; Wrong: In double speed, a trigger does not always start the sweep, or the sweep does not keep its real time
; Milestone: cgb
; Needs: cgb/double-speed-sound apu/sweep-pace
; Rules: apu.sweep.step apu.sweep.trigger cgb.speed-switch
; Source: Pan Docs, "Pulse channel with sweep (CH1)" and "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

; The period goes $500, $640, $7D0, and the next sum is too large: two steps of 3/128 s. The APU's clock is half
; the CPU's, so the trigger is tried on both kinds of M-cycle.
Main:
    switch_speed
    FOR LATE, 2
        put rNR52, 0
        power_on
        delay LATE
        sweep_from $500, $32
        wait 2 * 8 * LENGTH_STEP
        expect_playing 1, "4/128 s after starting at $500 with NR10 = $32"
        wait 2 * 11 * LENGTH_STEP
        expect_stopped 1, "9.5/128 s after it"
    ENDR
    jp Done
