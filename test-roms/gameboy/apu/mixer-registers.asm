; The readable bits of NR50 and NR51 read as they were written
; Wrong: The readable bits of NR50 and NR51 do not read as they were written
; Milestone: sound
; Needs: apu/present
; Rules: apu.registers
; Source: Pan Docs, "Audio Registers"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    reads_back $FF24, $FF, "NR50"
    reads_back $FF25, $FF, "NR51"
    jp Done
