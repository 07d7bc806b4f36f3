; Channel 2 stops when its length runs out
; Wrong: Channel 2 does not stop after 64 - NR21 steps of 1/256 s
; Milestone: sound
; Needs: apu/trigger-2 timing/cpu-speed apu/length-1
; Rules: apu.length.count
; Source: Pan Docs, "Length timer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    check_length 2
    jp Done
