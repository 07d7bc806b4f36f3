; The sprite flags of PPUSTATUS. It needs picture.inc.

DEF HIT EQU $40
DEF OVERFLOW EQU $20
DEF Seen EQU $10

; watch_frame MASK, CONTROL, SCROLL X, SCROLL Y: draws a frame, and A becomes every bit that PPUSTATUS showed from
; about line 16 on. It starts and ends in vertical blanking.
MACRO watch_frame
    set_view \#
    jsr WatchFrame
ENDM

; hits WHETHER, X, TOP LINE, TILE, ATTRIBUTES, "when": with the view that VIEW names.
DEF VIEW EQUS "BOTH, 0, 0, 0"
MACRO hits
    sprite 0, \2, \3, \4, \5
    watch_frame {VIEW}
    record
    state bit, 1, HIT, HIT * \1, HIT * \1, "the hit flag ", \6
ENDM

; Rows 12 to 15, which are lines 96 to 127, become solid.
MACRO begin_band
    clear_picture
    fill_ppu $2000 + 32 * 12, 128, SOLID
    wait_vblank
ENDM

; sprite_row FIRST, COUNT, TOP LINE: solid sprites 16 pixels apart, from x = 16.
MACRO sprite_row
    FOR COLUMN, \2
        sprite \1 + COLUMN, 16 + 16 * COLUMN, \3, SOLID, 0
    ENDR
ENDM

; Ends a check, so that no sprite covers its record even where OAMDATA cannot be written.
MACRO hide_sprites
    lda #$FF
    ldx #0
:   sta Shadow,x
    inx
    bne :-
    store OAMDMA, HIGH(Shadow)
ENDM

SECTION "Sprite flags", PRG[$F700]
WatchFrame:
    delay 3900
    store Seen, 0
    ldy #16
:   lda PPUSTATUS
    ora Seen
    sta Seen
    bmi :+
    dex
    bne :-
    dey
    bne :-
:   lda Seen
    rts

SECTION "Check of sprite flags", PRG[$E200]
