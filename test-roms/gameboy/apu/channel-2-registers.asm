; The readable bits of channel 2's registers read as they were written
; Wrong: The readable bits of channel 2's registers do not read as they were written
; Milestone: sound
; Needs: apu/present
; Rules: apu.registers
; Source: Pan Docs, "Audio Registers"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    reads_back $FF16, $C0, "NR21"
    reads_back $FF17, $FF, "NR22"
    reads_back $FF19, $40, "NR24"
    jp Done
