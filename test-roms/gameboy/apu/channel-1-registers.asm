; The readable bits of channel 1's registers read as they were written
; Wrong: The readable bits of channel 1's registers do not read as they were written
; Milestone: sound
; Needs: apu/present
; Rules: apu.registers
; Source: Pan Docs, "Audio Registers"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    reads_back $FF10, $7F, "NR10"
    reads_back $FF11, $C0, "NR11"
    reads_back $FF12, $FF, "NR12"
    reads_back $FF14, $40, "NR14"
    jp Done
