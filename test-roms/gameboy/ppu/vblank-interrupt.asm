; Each frame requests the VBlank interrupt
; Wrong: The VBlank interrupt is never requested
; Milestone: interrupts
; Needs: ppu/ly-counts interrupts/if-without-ime
; Rules: ppu.vblank
; Source: Pan Docs, "INT $40 - VBlank interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"

Main:
    put rIE, INT_VBLANK
    put rLCDC, LCD_ON
    wait 200
    put rIF, 0
    wait 5 * FRAME_CYCLES
    ldh a, [rIF]
    expect_set INT_VBLANK, "IF bit 0, after five frames with IME clear,"
    jp Done
