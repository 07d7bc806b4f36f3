; With NR44 bit 6 clear, channel 4 plays on
; Wrong: Channel 4 stops by itself although NR44 bit 6 is clear
; Milestone: sound
; Needs: apu/trigger-4 apu/length-off-1
; Rules: apu.length.count
; Source: Pan Docs, "Length timer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    check_endless 4
    jp Done
