; A write to OAMDATA while the picture is drawn does not change OAM
; Wrong: A write to OAMDATA while the picture is drawn changes OAM, and should be lost
; Milestone: quirks
; Needs: ppu/oam-increment ppu/vblank-rendering ppu/vblank-length
; Rules: nes.ppu.oam
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"

Main:
    wait_vblank
    store PPUMASK, %00011110
    delay 10000
    repeat OAMDATA, 16, 0
    wait_vblank
    store PPUMASK, 0
    ldx #0 :: ldy #0
.byte
    stx OAMADDR
    lda OAMDATA
    bne :+
    iny
:   inx
    bne .byte
    tya
    expect_count 0, "the number of bytes of OAM that are 0, after 16 such writes,"
    jmp Done
