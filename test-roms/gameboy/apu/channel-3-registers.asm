; The readable bits of channel 3's registers read as they were written
; Wrong: The readable bits of channel 3's registers do not read as they were written
; Milestone: sound
; Needs: apu/present
; Rules: apu.registers
; Source: Pan Docs, "Audio Registers"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    reads_back $FF1A, $80, "NR30"
    reads_back $FF1C, $60, "NR32"
    reads_back $FF1E, $40, "NR34"
    jp Done
