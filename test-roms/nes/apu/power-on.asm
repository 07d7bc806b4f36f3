; The APU starts with its channels disabled and the frame IRQ enabled
; Wrong: The APU does not start with its channels disabled and the frame IRQ enabled
; Milestone: quirks
; Needs: apu/frame-period apu/pulse-1-disabled-note
; Rules: nes.apu.reset
; Source: NESdev wiki, "CPU power up state"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    note 0, LENGTH_254
    lda SND_CHN
    expect_bits $1F, 0, "the value of the low five bits of $4015 after a note at power-on"
    delay 45000
    expect_status FRAME_FLAG, 1, "bit 6 of $4015 a frame and a half after power-on"
    jmp Done
