; A sprite's attribute byte has no bits 2 to 4
; Wrong: OAM keeps bits 2-4 of a sprite's attribute byte, which do not exist
; Milestone: quirks
; Needs: ppu/oam-data
; Rules: nes.ppu.oam
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    store OAMADDR, 2
    store OAMDATA, $FF
    expect_oam $02, $E3, "after $FF was written to it"
    jmp Done
