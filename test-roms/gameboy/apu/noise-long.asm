; Channel 4 plays a 15-bit shift register
; Wrong: Channel 4 does not play the sequence of its 15-bit shift register, at the rate that NR43 gives
; Milestone: quirks
; Needs: apu/pcm
; Rules: apu.noise.lfsr apu.noise.clock
; Source: Pan Docs, "Noise channel (CH4)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"
INCLUDE "include/levels.inc"

Main:
    check_noise $44, 15
    jp Done
