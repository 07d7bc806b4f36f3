; A trigger refills channel 2's length once it has run out
; Wrong: A trigger does not refill channel 2's length, once it has run out, with 64 steps
; Milestone: sound
; Needs: apu/length-2 apu/length-refill-1
; Rules: apu.length.trigger
; Source: Pan Docs, "FF14 - NR14: Channel 1 period high & control"
; Seconds: 0.9

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    check_refill 2
    jp Done
