; In double speed, HBlank DMA still copies one block a line
; Wrong: In double speed, HBlank DMA does not copy one block in each HBlank
; Milestone: cgb
; Needs: cgb/hblank-dma-vblank cgb/double-speed-lines
; Rules: cgb.hdma.hblank cgb.speed-switch
; Source: Pan Docs, "Transfer Timings"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/vram-dma.inc"

Main:
    switch_speed
    start_in_line 141, 8
    wait_line 150
    expect_copied $8100, $00
    expect_copied $812F, $2F
    expect_untouched $8130
    jp Done
