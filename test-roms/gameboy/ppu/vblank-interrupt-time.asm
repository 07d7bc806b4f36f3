; VBlank's handler starts 6 M-cycles into line 144
; Wrong: VBlank's handler does not start 6 M-cycles after LY becomes 144
; Milestone: timing
; Priority: low
; Needs: ppu/vblank interrupts/vector-vblank ppu/line-length timing/reads timing/jumps timing/jump-hl timing/arithmetic-memory timing/loads interrupts/dispatch-time
; Rules: ppu.vblank
; Source: Mooneye, ppu/vblank_stat_intr, ppu/intr_2_mode3_timing and ppu/lcdon_timing

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/line-time.inc"

Main:
    put rIE, INT_VBLANK
    put rLCDC, LCD_ON
    wait_line 143
    handler_time 144, wait 2 * LINE_CYCLES
    expect_count 6, "the M-cycle of the line in which the handler starts"
    jp Done
