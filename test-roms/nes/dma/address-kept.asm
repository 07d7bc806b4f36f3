; OAM DMA ends with OAMADDR where it began
; Wrong: OAM DMA does not end with OAMADDR where it began
; Milestone: quirks
; Needs: dma/start-address
; Rules: nes.dma.oam
; Source: NESdev wiki, "PPU registers" and "DMA"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    number_page $0200, $40
    copy_page $02, 4
    lda OAMDATA
    expect $40, "OAMDATA just after a copy whose first byte was $40"
    jmp Done
