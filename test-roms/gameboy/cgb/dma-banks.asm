; VRAM DMA uses the banks that are chosen, and can read ROM
; Wrong: VRAM DMA does not use the banks that are chosen, or cannot read ROM
; Milestone: cgb
; Needs: cgb/general-dma cgb/video-banks cgb/work-banks
; Rules: cgb.hdma.general cgb.vram-bank
; Source: Pan Docs, "LCD VRAM DMA Transfers"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"

Main:
    put rSVBK, 3
    store $D000, $33
    aim $D000, $8100
    put rVBK, 1
    put rHDMA5, 0
    ld a, [$8100]
    expect $33, "video RAM bank 1, from work RAM bank 3,"
    put rVBK, 0
    expect_untouched $8100
    aim $4000, $8100
    put rHDMA5, 0
    ld a, [$8100]
    expect $44, "a byte from ROM"
    jp Done

SECTION "Source", ROMX[$4000], BANK[1]
    db $44
