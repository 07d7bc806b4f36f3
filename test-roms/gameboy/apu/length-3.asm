; Channel 3 stops when its length runs out
; Wrong: Channel 3 does not stop after 256 - NR31 steps of 1/256 s
; Milestone: sound
; Needs: apu/trigger-3 timing/cpu-speed apu/length-1
; Rules: apu.length.count
; Source: Pan Docs, "Length timer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    check_length 3
    jp Done
