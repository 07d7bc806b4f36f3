; OAM DMA copies a page, starting at OAMADDR and wrapping round
; Wrong: OAM holds a wrong byte after DMA
; Milestone: quirks
; Needs: dma/start-address ppu/oam-attribute-bits
; Rules: nes.dma.oam nes.ppu.oam
; Source: NESdev wiki, "PPU registers" and "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    number_page $0300, 0
    copy_page $03, 4
    expect_oam $05, $01, "after a copy that began at 4"
    expect_oam $FF, $FB, "after the same"
    expect_oam $00, $FC, "after the same"
    expect_oam $02, $E2, "after the same"
    meaning $FE, "with bits 2-4, which attributes lack"
    jmp Done
