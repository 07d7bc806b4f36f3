; Channel 3 plays only while its DAC is on
; Wrong: Channel 3 does not play just while its DAC is on, which is while NR30 bit 7 is set
; Milestone: sound
; Needs: apu/trigger-3 apu/dac-1
; Rules: apu.dac apu.trigger
; Source: Pan Docs, "DACs"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    check_dac 3
    jp Done
