; A read of OAMDATA leaves OAMADDR alone
; Wrong: A read of OAMDATA moves OAMADDR on
; Milestone: quirks
; Needs: ppu/oam-increment
; Rules: nes.ppu.oam
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    store OAMADDR, 0
    store OAMDATA, $11, $22
    store OAMADDR, 0
    lda OAMDATA
    lda OAMDATA
    expect $11, "the second read at address 0"
    meaning $22, "the next byte"
    jmp Done
