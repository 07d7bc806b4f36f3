; HBlank DMA copies one block in each HBlank
; Wrong: HBlank DMA does not copy one block in each HBlank
; Milestone: cgb
; Needs: cgb/hblank-dma
; Rules: cgb.hdma.hblank
; Source: Pan Docs, "Bit 7 = 1 - HBlank DMA"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/vram-dma.inc"

; The third HBlank is long enough to read two bytes. It need not have copied its own block yet.
Main:
    start_in_line 10, 8
    wait_hblank 12
    ld a, [$8130]
    ld b, a
    expect_copied $811F, $1F
    ld a, b
    expect UNTOUCHED_BYTE, "the fourth block's first byte, in the third HBlank,"
    meaning $31, "copied already"
    jp Done
