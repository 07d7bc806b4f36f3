; Writing $4014 copies 256 bytes to OAM
; Wrong: OAM DMA does not copy the 256 bytes of its page
; Stuck: OAM DMA stops the emulator
; Milestone: picture
; Needs: ppu/oam-data
; Rules: nes.dma.oam
; Source: NESdev wiki, "PPU registers" and "DMA"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    number_page $0200, 0
    copy_page $02, 0
    expect_oam $00, $00, "after a copy of page 2, whose bytes are their own offsets,"
    expect_oam $01, $01, "after a copy of page 2, whose bytes are their own offsets,"
    expect_oam $03, $03, "after a copy of page 2, whose bytes are their own offsets,"
    expect_oam $80, $80, "after a copy of page 2, whose bytes are their own offsets,"
    expect_oam $FD, $FD, "after a copy of page 2, whose bytes are their own offsets,"
    store $02FF, $5A
    copy_page $02, 0
    expect_oam $FF, $5A, "after a copy with $5A at $02FF"
    jmp Done
