; A write to OAMDATA moves OAMADDR on, and it wraps
; Wrong: A write to OAMDATA does not move OAMADDR on by 1, within 8 bits
; Stuck: OAMADDR does not wrap from $FF to $00
; Milestone: picture
; Needs: ppu/oam-data
; Rules: nes.ppu.oam
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    store OAMADDR, $FF
    store OAMDATA, $11, $22, $33
    expect_oam $FF, $11, "after writing $11, $22, $33 from there"
    expect_oam $00, $22, "after the same"
    expect_oam $01, $33, "after the same"
    jmp Done
