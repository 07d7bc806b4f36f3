; $FF46 reads as it was written
; Wrong: $FF46, the DMA register, does not read as it was written
; Milestone: quirks
; Needs: dma/starts
; Rules: ppu.registers dma.transfer
; Source: Mooneye, oam_dma/reg_read

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    run_dma $C100
    ldh a, [rDMA]
    expect $C1, "$FF46 after writing $C1"
    jp Done
