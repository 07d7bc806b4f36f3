; Objects that OAM DMA copies are drawn
; Wrong: Objects that OAM DMA copies to OAM are not drawn
; Milestone: picture
; Needs: picture/object-position dma/in-vblank
; Rules: dma.transfer
; Source: Pan Docs, "Writing data to OAM"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/dma.inc"

Main:
    call Prepare
    fill $C100, 160, 0
    store $C100, 40 + 16
    store $C101, 40 + 8
    store $C102, SOLID_3
    show_first LCD_ON | LCD_OBJECTS
    run_dma $C100
    stay

    expect_alone 40, 40, 8, 8, "3", "the object"
