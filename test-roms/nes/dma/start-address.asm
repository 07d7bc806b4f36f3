; OAM DMA starts at OAMADDR and wraps round
; Wrong: OAM DMA does not start at a non-zero OAMADDR and wrap round
; Milestone: picture
; Needs: dma/copy ppu/oam-increment
; Rules: nes.dma.oam
; Source: NESdev wiki, "PPU registers" and "DMA"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    number_page $0200, 0
    copy_page $02, 4
    expect_oam $05, $01, "after a copy that began at 4"
    meaning $05, "as if it had begun at 0, or skipped the first bytes"
    expect_oam $FF, $FB, "after the same"
    expect_oam $00, $FC, "after the same"
    jmp Done
