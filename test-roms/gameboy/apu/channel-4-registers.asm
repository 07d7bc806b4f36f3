; The readable bits of channel 4's registers read as they were written
; Wrong: The readable bits of channel 4's registers do not read as they were written
; Milestone: sound
; Needs: apu/present
; Rules: apu.registers
; Source: Pan Docs, "Audio Registers"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    reads_back $FF21, $FF, "NR42"
    reads_back $FF22, $FF, "NR43"
    reads_back $FF23, $40, "NR44"
    jp Done
