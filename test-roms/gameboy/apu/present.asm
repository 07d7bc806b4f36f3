; NR52 shows the channels that are playing
; Wrong: There is no APU that a program can see, or the adapter does not switch it on; NR52 does not change when the channels are started
; Milestone: sound
; Rules: apu.trigger
; Source: Pan Docs, "FF26 - NR52: Audio master control"
; Absent: yes

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    ; One channel that starts or stops is enough.
    power_on
    ldh a, [rNR52]
    ld b, a
    FOR CHANNEL, 1, 5
        start CHANNEL
    ENDR
    ldh a, [rNR52]
    xor b
    and $0F
    expect_between 1, 15, "the change in its low four bits"
    jp Done
