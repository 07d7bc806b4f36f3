; OAM DMA reads the page that was written to $4014
; Wrong: OAM DMA does not read the page of RAM that was written to $4014
; Milestone: picture
; Needs: dma/copy
; Rules: nes.dma.oam
; Source: NESdev wiki, "PPU registers" and "DMA"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    store $00FC, $41
    store $02FC, $43
    store $03FC, $44
    store $06FC, $47
    store $07FC, $48
    copy_page $03, 0
    expect_oam $FC, $44, "after a copy of page $03"
    copy_page $07, 0
    expect_oam $FC, $48, "after a copy of page $07"
    copy_page $00, 0
    expect_oam $FC, $41, "after a copy of page $00"
    copy_page $06, 0
    expect_oam $FC, $47, "after a copy of page $06"
    copy_page $02, 0
    expect_oam $FC, $43, "after a copy of page $02"
    jmp Done
