; OAMDATA reads back what was written at OAMADDR
; Wrong: OAMDATA does not read back what was written at OAMADDR
; Stuck: Reading OAMDATA stops the emulator
; Milestone: picture
; Needs: instructions/*
; Rules: nes.ppu.oam
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    store OAMADDR, $00
    store OAMDATA, $11
    store OAMADDR, $81
    store OAMDATA, $22
    store OAMADDR, $FF
    store OAMDATA, $33
    store OAMADDR, $01
    store OAMDATA, $44
    expect_oam $00, $11, "afterwards"
    expect_oam $81, $22, "afterwards"
    expect_oam $FF, $33, "afterwards"
    expect_oam $01, $44, "afterwards"
    jmp Done
