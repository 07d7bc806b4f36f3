; Channel 1 stops when its length runs out
; Wrong: Channel 1 does not stop after 64 - NR11 steps of 1/256 s
; Milestone: sound
; Needs: apu/trigger-1 timing/cpu-speed
; Rules: apu.length.count
; Source: Pan Docs, "Length timer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    check_length 1
    jp Done
