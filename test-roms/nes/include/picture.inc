; Drawing. After `clear_picture`, every nametable holds blank tiles in palette 0, no sprite is on the screen, the
; backdrop is black, and colours 1 to 3 of the palettes are, in the letters of `expect_area`:
;
;     background  RGW  BYM  COV  SAL
;     sprites     BMY  OVC  ALS  GWR

DEF BLANK EQU 0
DEF SOLID EQU 3
; In colour 3. Three, then one, of its columns or rows are drawn.
DEF COLUMNS EQU 4
DEF ROWS EQU 5
; One pixel, in column 1 of row 2.
DEF DOT EQU 6
; Its top left quarter.
DEF CORNER EQU 7

; For PPUMASK, with nothing clipped. A check shows both layers unless it is about hiding one.
DEF BACKGROUND EQU %00001110
DEF SPRITES EQU %00010110
DEF BOTH EQU BACKGROUND | SPRITES
; For PPUCTRL.
DEF SPRITES_AT_1000 EQU $08
DEF BACKGROUND_AT_1000 EQU $10
DEF TALL EQU $20
; For a sprite's attributes.
DEF BEHIND EQU $20
DEF FLIP_X EQU $40
DEF FLIP_Y EQU $80

DEF Shadow EQU $0200
DEF USES_SPRITES = 0

MACRO clear_picture
    jsr ClearPicture
ENDM

; fill_ppu ADDRESS, COUNT, BYTE. Uses A and X.
MACRO fill_ppu
    seek \1
    REPT ((\2) + 255) / 256
        repeat PPUDATA, (\2) / (((\2) + 255) / 256), \3
    ENDR
ENDM

; put_tile COLUMN, ROW, TILE, and optionally NAMETABLE
MACRO put_tile
    IF _NARG > 3
        seek \4 + 32 * (\2) + \1
    ELSE
        seek $2000 + 32 * (\2) + \1
    ENDC
    store PPUDATA, \3
ENDM

; put_column COLUMN, TILE, NAMETABLE: all 30 rows.
MACRO put_column
    store_word Cell, \3 + \1
    ldy #\2
    jsr PutColumn
ENDM

; sprite NUMBER, X, TOP LINE, TILE, ATTRIBUTES
MACRO sprite
    DEF USES_SPRITES = 1
    lda #(\3) - 1 :: sta Shadow + 4 * (\1) :: lda #\4 :: sta Shadow + 4 * (\1) + 1
    lda #\5 :: sta Shadow + 4 * (\1) + 2 :: lda #\2 :: sta Shadow + 4 * (\1) + 3
ENDM

; set_view MASK, CONTROL, SCROLL X, SCROLL Y: what a game does in vertical blanking.
MACRO set_view
    IF USES_SPRITES
        store OAMADDR, 0
        store OAMDMA, HIGH(Shadow)
    ENDC
    seek $2000
    store PPUCTRL, \2
    store PPUSCROLL, \3, \4
    store PPUMASK, \1
ENDM

; show MASK, and optionally CONTROL, and SCROLL X and Y: for ever.
MACRO show
    wait_vblank
    IF _NARG == 1
        set_view \1, 0, 0, 0
    ELIF _NARG == 2
        set_view \#, 0, 0
    ELSE
        set_view \#
    ENDC
    jmp @
ENDM

; expect_block X, Y, "COLOUR", "what": the middle of 8 by 8 pixels, so that being two pixels out does not matter.
MACRO expect_block
    expect_area (\1) + 2, (\2) + 2, 4, 4, \3, \4
ENDM

; expect_tile COLUMN, ROW, "COLOUR", "what"
MACRO expect_tile
    expect_block 8 * (\1), 8 * (\2), \3, \4
ENDM

; expect_corner X, Y, RIGHT, BOTTOM, "COLOUR", "what": only that quarter of 8 by 8 pixels is drawn, give or take a pixel.
MACRO expect_corner
    expect_area \1 + 4 * \3 + 1, \2 + 4 * \4 + 1, 2, 2, \5, \6
    expect_area \1 + 4 * !\3 + 1, \2 + 4 * \4 + 1, 2, 2, "K", "the quarter beside it"
    expect_area \1 + 4 * \3 + 1, \2 + 4 * !\4 + 1, 2, 2, "K", "the quarter above or below it"
ENDM

; solid_tile COLOUR: 16 bytes of CHR.
MACRO solid_tile
    ds 8, $FF * ((\1) & 1)
    ds 8, $FF * ((\1) >> 1)
ENDM

IF !DEF(CHR_RAM)
    SECTION "Patterned tiles", CHR[16 * COLUMNS], BANK[0]
    ds 16, %11101000
    ds 16, $FF, $FF, $FF, 0, $FF, 0, 0, 0
    ds 16, 0, 0, %01000000, 0, 0, 0, 0, 0
    ds 16, $F0, $F0, $F0, $F0, 0, 0, 0, 0
ENDC

SECTION "Picture variables", ZP[$60]
Cell: ds 2

SECTION "Picture", PRG[$F600]
ClearPicture:
    seek $2000
    lda #0
    ldx #0
:   ds 3 * 12, $8D, LOW(PPUDATA), HIGH(PPUDATA) ; STA
    dex
    bne :-
    lda #$FF
:   sta Shadow,x
    inx
    bne :-
    seek $3F00
:   lda .palettes,x
    sta PPUDATA
    inx
    cpx #32
    bne :-
    rts
.palettes
    db $0F, $16, $1A, $30, $0F, $12, $28, $24, $0F, $2C, $07, $03, $0F, $31, $00, $10
    db $0F, $12, $24, $28, $0F, $07, $03, $2C, $0F, $00, $10, $31, $0F, $1A, $30, $16

; Addresses each cell afresh, so as not to rely on stepping by 32.
PutColumn:
    ldx #30
:   lda Cell + 1 :: sta PPUADDR :: lda Cell :: sta PPUADDR
    sty PPUDATA
    clc :: adc #32 :: sta Cell
    bcc :+
    inc Cell + 1
:   dex
    bne :--
    rts

SECTION "Check with a picture", PRG[$E200]
