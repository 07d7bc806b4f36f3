; With the LCD off, the PPU requests no interrupt
; Wrong: The PPU requests interrupts with the LCD off
; Milestone: picture
; Needs: ppu/lcd-off-ly interrupts/if-register
; Rules: ppu.lcd-off
; Source: Pan Docs, "LCDC.7 - LCD enable"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"

Main:
    put rIE, INT_VBLANK | INT_STAT
    put rLYC, 20
    put rSTAT, STAT_ON_MODE_1 | STAT_ON_MODE_2 | STAT_ON_MATCH
    put rIF, 0
    wait 2 * FRAME_CYCLES
    ldh a, [rIF]
    expect_bits INT_VBLANK | INT_STAT, 0, "IF after two frames' time"
    jp Done
