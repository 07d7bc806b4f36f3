; With NR14 bit 6 clear, channel 1 plays on
; Wrong: Channel 1 stops by itself although NR14 bit 6 is clear
; Milestone: sound
; Needs: apu/trigger-1
; Rules: apu.length.count
; Source: Pan Docs, "Length timer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    check_endless 1
    jp Done
