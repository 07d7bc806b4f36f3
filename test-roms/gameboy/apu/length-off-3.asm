; With NR34 bit 6 clear, channel 3 plays on
; Wrong: Channel 3 stops by itself although NR34 bit 6 is clear
; Milestone: sound
; Needs: apu/trigger-3 apu/length-off-1
; Rules: apu.length.count
; Source: Pan Docs, "Length timer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    check_endless 3
    jp Done
