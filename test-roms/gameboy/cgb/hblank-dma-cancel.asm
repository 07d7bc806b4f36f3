; Writing HDMA5 with bit 7 clear stops HBlank DMA
; Wrong: Writing HDMA5 with bit 7 clear does not just stop HBlank DMA
; Milestone: cgb
; Needs: cgb/hblank-dma-status
; Rules: cgb.hdma.status
; Source: Pan Docs, "Bit 7 = 1 - HBlank DMA"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/vram-dma.inc"

Main:
    start_in_line 141, 8
    wait_line 150
    put rHDMA5, 0
    ldh a, [rHDMA5]
    expect_set $80, "HDMA5 bit 7 afterwards"
    wait_line 20
    wait_line 145
    expect_untouched $8130
    jp Done
