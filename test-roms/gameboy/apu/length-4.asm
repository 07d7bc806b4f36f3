; Channel 4 stops when its length runs out
; Wrong: Channel 4 does not stop after 64 - NR41 steps of 1/256 s
; Milestone: sound
; Needs: apu/trigger-4 timing/cpu-speed apu/length-1
; Rules: apu.length.count
; Source: Pan Docs, "Length timer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    check_length 4
    jp Done
