; On a CGB, HALT waits for VBlank at either speed
; Wrong: On a CGB, VBlank does not end HALT as line 144 begins, at one of the two speeds
; Stuck: On a CGB, VBlank does not end HALT
; Milestone: cgb
; Needs: halt/vblank halt/wake ppu/vblank-line cgb/double-speed-lines
; Rules: halt.wake cgb.speed-switch
; Source: Pan Docs, "halt"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"

; wakes "at which speed"
MACRO wakes
    put rIE, INT_VBLANK
    put rLCDC, LCD_ON
    wait_line 10
    put rIF, 0
    halt
    nop
    ldh a, [rLY]
    expect_count 144, "LY after HALT ", \1
    put rLCDC, 0
    put rIE, 0
ENDM

Main:
    wakes "at normal speed"
    switch_speed
    wakes "in double speed"
    jp Done
