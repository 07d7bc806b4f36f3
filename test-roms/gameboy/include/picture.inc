; Drawing for picture checks. Include this after lines.inc, and for a CGB after color.inc.

DEF rOBP1 EQU $FF49
DEF SHADES EQU %11_10_01_00

DEF LCD_BACKGROUND EQU $01
DEF LCD_TALL EQU $04
DEF LCD_MAP_1 EQU $08
DEF LCD_TILES_8000 EQU $10
DEF LCD_WINDOW_MAP_0 EQU $20

DEF PALETTE_1 EQU $10
DEF FLIP_X EQU $20
DEF FLIP_Y EQU $40
DEF BEHIND EQU $80

; The tiles, in the order of TileSet.
DEF BLANK EQU 0
DEF SOLID_1 EQU 1
DEF SOLID_2 EQU 2
DEF SOLID_3 EQU 3
DEF SHAPE EQU 4
DEF ROWS EQU 5
DEF COLUMNS EQU 6
DEF COLOURS EQU 7

; SHAPE, each way round.
DEF UPRIGHT EQUS "33333330/30000000/33330000/30000030/30000000/00003003/30000000/33000300"
DEF MIRRORED EQUS "03333333/00000003/00003333/03000003/00000003/30030000/00000003/00300033"
DEF UPSIDE_DOWN EQUS "33000300/30000000/00003003/30000000/30000030/33330000/30000000/33333330"
DEF TURNED EQUS "00300033/00000003/30030000/00000003/03000003/00003333/00000003/03333333"

; tiles MAP, COLUMN, ROW, WIDTH, HEIGHT, TILE
MACRO tiles
    ld hl, \1 + 32 * (\3) + (\2)
    ld de, \4 << 8 | \5
    ld c, \6
    call FillTiles
ENDM

; four_colours MAP: colours 0 to 3 in row 2, from column 3.
MACRO four_colours
    FOR COLOUR, 4
        store \1 + 32 * 2 + 3 + COLOUR, COLOUR
    ENDR
ENDM

; lone_tile ADDRESS, NUMBER, COLUMN, and a map if not the first: in row 2. It is solid only at that address.
MACRO lone_tile
    IF \2 < $80
        fill \1 ^ $1000, 16, 0
    ENDC
    fill \1, 16, $FF
    DEF MAP = MAP_0 + (MAP_1 - MAP_0) * (_NARG > 3)
    store MAP + 32 * 2 + \3, \2
ENDM

; object INDEX, LEFT, TOP, TILE, ATTRIBUTES: placed in the screen's own coordinates.
MACRO object
    ld hl, OBJECTS + 4 * (\1)
    ld bc, (\3 + 16) << 8 | (\2 + 8)
    ld de, (\4) << 8 | (\5)
    call SetObject
ENDM

; row_of_objects FIRST_INDEX, COUNT, LEFT, TOP: solid, and 12 pixels apart.
MACRO row_of_objects
    FOR PLACE, \2
        object \1 + PLACE, \3 + 12 * PLACE, \4, SOLID_3, 0
    ENDR
ENDM

; block_of_objects: it covers x=74, y=78 even if they are placed a little wrongly.
MACRO block_of_objects
    FOR PLACE, 20
        object PLACE, 56 + 8 * (PLACE % 4), 56 + 8 * (PLACE / 4), SOLID_3, 0
    ENDR
ENDM

; over_four_colours TILE, ATTRIBUTES: an object on each.
MACRO over_four_colours
    FOR PLACE, 4
        object PLACE, 24 + 8 * PLACE, 16, \1, \2
    ENDR
ENDM

; three_objects ATTRIBUTES: of colours 1 to 3.
MACRO three_objects
    FOR PLACE, 3
        object PLACE, 40 + 16 * PLACE, 40, SOLID_1 + PLACE, \1
    ENDR
ENDM

; expect_three_objects LETTER, LETTER, LETTER, when
MACRO expect_three_objects
    expect_area 40, 40, 8, 8, "\1", "colour 1 of an object \4"
    expect_area 56, 40, 8, 8, "\2", "colour 2 of an object \4"
    expect_area 72, 40, 8, 8, "\3", "colour 3 of an object \4"
ENDM

; window_at LEFT, TOP
MACRO window_at
    put rWX, \1 + 7
    put rWY, \2
ENDM

; solid_window LEFT, TOP: the whole map, so that it does not matter which part shows.
MACRO solid_window
    tiles MAP_1, 0, 0, 32, 32, SOLID_3
    window_at \#
ENDM

MACRO stay
    jr @
ENDM

; show LCDC: for ever.
MACRO show
    put rLCDC, \1
    stay
ENDM

; show_first LCDC: for three frames, ending as VBlank begins.
MACRO show_first
    put rLCDC, \1
    REPT 3
        wait_line 100
        wait_line 144
    ENDR
ENDM

; split REGISTER, ABOVE, BELOW: for ever, the change being made on line 72.
MACRO split
.frame\@
    wait_line 145
    put \1, \2
    wait_line 72
    put \1, \3
    jr .frame\@
ENDM

; expect_blank LEFT, TOP, RIGHT, BOTTOM, "where", "of what": as much of that as is on the screen.
MACRO expect_blank
    DEF LEFT = (\1) * (\1 > 0)
    DEF TOP = (\2) * (\2 > 0)
    DEF WIDTH = \3 - (\3 - 160) * (\3 > 160) - LEFT
    DEF HEIGHT = \4 - (\4 - 144) * (\4 > 144) - TOP
    IF WIDTH > 0 && HEIGHT > 0
        PRINTLN "area {d:LEFT} {d:TOP} {d:WIDTH} {d:HEIGHT} 0 the space ", \5, " ", \6
    ENDC
ENDM

; expect_alone: like expect_area, with shade 0 all round.
MACRO expect_alone
    expect_area \#
    expect_blank \1 - 8, \2, \1, \2 + \4, "left of", \6
    expect_blank \1 + \3, \2, \1 + \3 + 8, \2 + \4, "right of", \6
    expect_blank \1, \2 - 8, \1 + \3, \2, "above", \6
    expect_blank \1, \2 + \4, \1 + \3, \2 + \4 + 8, "below", \6
ENDM

; Blanks both maps and sets plain palettes. The tiles go to both $8000 and $9000, so that only the checks of
; LCDC bit 4 depend on it.
Prepare:
    IF DEF(CGB)
        put rVBK, 1
        call ClearMaps
        put rVBK, 0
        palette rBCPS, 0, WHITE, GREEN, BLUE, BLACK
        palette rOCPS, 0, WHITE, GREEN, BLUE, BLACK
    ENDC
    put rBGP, SHADES
    ldh [rOBP0], a
    ldh [rOBP1], a
    ; In case the window cannot be switched off.
    put rWY, 200
    ld hl, TILES
    call CopyTiles
    ld hl, TILES + $1000
    call CopyTiles
ClearMaps:
    ld hl, MAP_0
    xor a
    ld b, a
.clear
    ds 8, $22 ; LD [HL+],A
    dec b
    jr nz, .clear
    ret

CopyTiles:
    ld de, TileSet
    ld b, TileSet.end - TileSet
.byte
    ld a, [de]
    ld [hl+], a
    inc de
    dec b
    jr nz, .byte
    ret

; HL: the corner. D by E: the size. C: the tile.
FillTiles:
    push hl
    ld b, d
.tile
    ld [hl], c
    inc l
    dec b
    jr nz, .tile
    pop hl
    ld a, l
    add 32
    ld l, a
    jr nc, .next
    inc h
.next
    dec e
    jr nz, FillTiles
    ret

; Writes B, C, D and E from HL on.
SetObject:
    ld [hl], b
    inc l
    ld [hl], c
    inc l
    ld [hl], d
    inc l
    ld [hl], e
    ret

TileSet:
    ds 16, $00, $00
    ds 16, $FF, $00
    ds 16, $00, $FF
    ds 16, $FF, $FF
    dw `33333330, `30000000, `33330000, `30000030, `30000000, `00003003, `30000000, `33000300
    dw -1, -1, -1, 0, -1, 0, 0, 0
    ds 16, %11101000
    ds 16, %00110011, %00001111
.end
