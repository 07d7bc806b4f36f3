; OAM holds 64 sprites
; Wrong: Not all 64 sprites are drawn
; Milestone: picture
; Needs: sprites/eight-a-line cpu/adc
; Rules: nes.ppu.sprites
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    ldx #0
.sprite
    txa :: and #%11110000 :: lsr :: clc :: adc #47 :: sta Shadow,x
    lda #SOLID :: sta Shadow + 1,x :: lda #0 :: sta Shadow + 2,x
    txa :: and #%00001100 :: asl :: asl :: ora #64 :: sta Shadow + 3,x
    inx :: inx :: inx :: inx
    bne .sprite
    DEF USES_SPRITES = 1
    show BOTH

    expect_area 64, 48, 64, 128, "././..YYYY....KKKK../..YYYY....KKKK../..YYYY....KKKK../..YYYY....KKKK.././.", "the grid of sprites, four to a row,"
