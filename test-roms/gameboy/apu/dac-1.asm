; Channel 1 plays only while its DAC is on
; Wrong: Channel 1 does not play just while its DAC is on, which is while any of the top five bits of NR12 is set
; Milestone: sound
; Needs: apu/trigger-1
; Rules: apu.dac apu.trigger
; Source: Pan Docs, "DACs"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    check_dac 1
    jp Done
