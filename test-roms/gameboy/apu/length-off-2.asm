; With NR24 bit 6 clear, channel 2 plays on
; Wrong: Channel 2 stops by itself although NR24 bit 6 is clear
; Milestone: sound
; Needs: apu/trigger-2 apu/length-off-1
; Rules: apu.length.count
; Source: Pan Docs, "Length timer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    check_endless 2
    jp Done
