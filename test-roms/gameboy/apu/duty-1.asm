; Channel 1 is high for 1, 2, 4 or 6 of its 8 steps
; Wrong: Channel 1 is not high for 1, 2, 4 or 6 of its 8 steps of 2048 - period M-cycles
; Milestone: quirks
; Needs: apu/pcm timing/loads
; Rules: apu.pulse.duty apu.pulse.period
; Source: Pan Docs, "FF11 - NR11: Channel 1 length timer & duty cycle"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"
INCLUDE "include/levels.inc"

Main:
    check_duties 1
    jp Done
