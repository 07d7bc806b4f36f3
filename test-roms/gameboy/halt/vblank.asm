; The PPU runs during HALT, and VBlank ends it
; Wrong: HALT does not last until VBlank
; Stuck: VBlank does not end HALT; the PPU may stand still while the CPU sleeps
; Milestone: interrupts
; Needs: halt/sleeps ppu/vblank-line
; Rules: halt.wake
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/interrupts.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 10
    arm INT_VBLANK
    ei
    delay 2
    halt
    nop
    ldh a, [rLY]
    expect_between 144, 145, "LY after HALT"
    jp Done
