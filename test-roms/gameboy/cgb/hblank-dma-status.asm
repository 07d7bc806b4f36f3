; HDMA5 counts the blocks that are left
; Wrong: HDMA5 does not read the blocks left less one during HBlank DMA, and $FF after it
; Milestone: cgb
; Needs: cgb/hblank-dma-vblank cgb/general-dma-status
; Rules: cgb.hdma.status
; Source: Pan Docs, "Confirming if the DMA Transfer is Active"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/vram-dma.inc"

Main:
    start_in_line 141, 8
    wait_line 150
    ldh a, [rHDMA5]
    expect 4, "HDMA5 after 3 of 8 blocks"
    wait_line 20
    ldh a, [rHDMA5]
    expect $FF, "HDMA5 at the end"
    jp Done
