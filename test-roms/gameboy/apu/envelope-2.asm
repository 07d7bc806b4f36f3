; Channel 2's envelope steps its volume every so many 64ths of a second
; Wrong: Channel 2's envelope does not step its volume every so many 64ths of a second, up to 15 or down to 0
; Milestone: quirks
; Needs: apu/pcm
; Rules: apu.envelope.step apu.envelope.limit
; Source: Pan Docs, "FF12 - NR12: Channel 1 volume & envelope"
; Model: cgb
; Seconds: 0.7

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"
INCLUDE "include/levels.inc"

Main:
    check_envelope 2
    jp Done
