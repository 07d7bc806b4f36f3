; Turning a falling sweep round stops channel 1
; Wrong: Clearing NR10 bit 3 after a subtraction does not stop channel 1
; Milestone: quirks
; Needs: apu/sweep-down
; Rules: apu.sweep.leave-subtract
; Source: Pan Docs, "Obscure Behavior"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    sweep_from $100, $1F
    wait 4 * LENGTH_STEP
    put rNR10, $17
    delay 8
    expect_stopped 1, "afterwards"
    jp Done
