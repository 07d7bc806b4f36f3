; HBlank DMA waits while the CPU is halted
; Wrong: HBlank DMA does not wait while the CPU is halted, and go on afterwards
; Milestone: quirks
; Needs: cgb/hblank-dma-status cgb/halt
; Rules: cgb.hdma.halt
; Source: Pan Docs, "Bit 7 = 1 - HBlank DMA"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/vram-dma.inc"

Main:
    put rIE, INT_VBLANK
    start_in_line 100, 16
    put rIF, 0
    halt
    nop
    ldh a, [rHDMA5]
    expect_between 14, 15, "HDMA5, from 15, after 44 lines of HALT"
    wait_line 20
    ldh a, [rHDMA5]
    expect $FF, "HDMA5 after 20 more lines awake"
    jp Done
