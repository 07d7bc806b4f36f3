; HBlank DMA goes on, and holds the CPU, even if the program never looks at the PPU
; Wrong: While the program runs NOPs, HBlank DMA does not copy a block in each line and hold the CPU for about 8 M-cycles; the PPU may be running behind the CPU
; Milestone: timing
; Needs: cgb/hblank-dma-status cgb/general-dma-time ppu/line-length
; Rules: cgb.hdma.hblank
; Source: Pan Docs, "Bit 7 = 1 - HBlank DMA" and "Transfer Timings"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/vram-dma.inc"

Main:
    start_in_line 10, 128
    wait 4 * (LINE_CYCLES - 8)
    ldh a, [rHDMA5]
    expect_count 127 - 4, "HDMA5, from 127, four lines later"
    wait 100 * (LINE_CYCLES - 8)
    ldh a, [rLY]
    expect_between 113, 115, "LY, from 14, after 100 x 106 M-cycles of NOPs"
    jp Done
