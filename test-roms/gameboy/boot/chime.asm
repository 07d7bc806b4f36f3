; The boot ROM leaves channel 1 on, from its chime
; Wrong: Channel 1 is not as the boot ROM leaves it
; Milestone: quirks
; Needs: boot/sound apu/trigger-1 apu/channel-1-registers
; Rules: apu.boot
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    ldh a, [rNR52]
    expect_bits $0F, 1, "the low half of NR52 at power-on"
    ldh a, [$FF11]
    expect_bits $C0, $80, "NR11 at power-on, in bits 6 and 7,"
    ldh a, [$FF12]
    expect $F3, "NR12 at power-on"
    jp Done
