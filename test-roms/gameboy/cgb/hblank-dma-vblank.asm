; HBlank DMA rests in VBlank, and goes on in the next frame
; Wrong: HBlank DMA does not rest in VBlank, and go on in the next frame
; Milestone: cgb
; Needs: cgb/hblank-dma-pace
; Rules: cgb.hdma.hblank
; Source: Pan Docs, "Bit 7 = 1 - HBlank DMA"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/vram-dma.inc"

Main:
    start_in_line 141, 8
    wait_line 149
    count_blocks
    expect_count 3, "the number of blocks copied by line 149, from line 141,"
    wait_line 20
    wait_line 145
    count_blocks
    expect_count 8, "the number of blocks, of 8, copied a frame later"
    jp Done
