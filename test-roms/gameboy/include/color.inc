; The CGB's registers.

DEF rKEY1 EQU $FF4D
DEF rVBK EQU $FF4F
DEF rBCPS EQU $FF68
DEF rBCPD EQU $FF69
DEF rOCPS EQU $FF6A
DEF rOCPD EQU $FF6B
DEF rSVBK EQU $FF70

DEF WHITE EQU $7FFF
DEF BLACK EQU $0000
DEF GREY EQU $3DEF
DEF RED EQU $001F
DEF GREEN EQU $03E0
DEF BLUE EQU $7C00
DEF YELLOW EQU $03FF
DEF MAGENTA EQU $7C1F
DEF CYAN EQU $7FE0
DEF FROM_BANK_1 EQU $08

MACRO switch_speed
    put rP1, $30
    put rKEY1, 1
    stop
ENDM

; colour INDEX_REGISTER, PALETTE, NUMBER, COLOUR: the index is set for each byte, so it need not step.
MACRO colour
    ld bc, (8 * \2 + 2 * \3) << 8 | LOW(\1)
    ld de, \4
    call SetColour
ENDM

; palette INDEX_REGISTER, PALETTE, and four colours
MACRO palette
    colour \1, \2, 0, \3
    colour \1, \2, 1, \4
    colour \1, \2, 2, \5
    colour \1, \2, 3, \6
ENDM

; eight_palettes INDEX_REGISTER: gives colour 3 of each a letter of EIGHT_COLOURS.
MACRO eight_palettes
    colour \1, 0, 3, BLACK
    colour \1, 1, 3, RED
    colour \1, 2, 3, GREEN
    colour \1, 3, 3, BLUE
    colour \1, 4, 3, YELLOW
    colour \1, 5, 3, MAGENTA
    colour \1, 6, 3, CYAN
    colour \1, 7, 3, GREY
ENDM
DEF EIGHT_COLOURS EQUS "KKKKKKKKRRRRRRRRGGGGGGGGBBBBBBBBYYYYYYYYMMMMMMMMCCCCCCCCAAAAAAAA"

; attributes MAP, COLUMN, ROW, BYTE
MACRO attributes
    put rVBK, 1
    store \1 + 32 * \3 + \2, \4
    put rVBK, 0
ENDM

; solid_in_bank_1: makes tile 0 solid there.
MACRO solid_in_bank_1
    put rVBK, 1
    fill TILES, 16, $FF
    put rVBK, 0
ENDM

; check_palette_ram INDEX_REGISTER
MACRO check_palette_ram
    FOR INDEX, 0, 64, 9
        put \1, INDEX
        put \1 + 1, $3F + INDEX
    ENDR
    FOR INDEX, 0, 64, 9
        put \1, INDEX
        ldh a, [\1 + 1]
        expect $3F + INDEX, "byte {d:INDEX}"
    ENDR
ENDM

; check_palette_steps INDEX_REGISTER: goes by the bytes written, as the index may not be readable.
MACRO check_palette_steps
    put \1, $80 | 62
    FOR VALUE, $11, $34, $11
        put \1 + 1, VALUE
    ENDR
    ldh a, [\1 + 1]
    put \1 + 1, $44
    put \1, 2
    put \1 + 1, $55
    put \1 + 1, $66
    expect_palette_byte \1, 63, $22, "the second write from $BE"
    expect_palette_byte \1, 0, $33, "the third"
    expect_palette_byte \1, 1, $44, "a read and a fourth write"
    expect_palette_byte \1, 2, $66, "two writes with bit 7 clear"
ENDM

; expect_palette_byte INDEX_REGISTER, INDEX, VALUE, "after what"
MACRO expect_palette_byte
    put \1, \2
    ldh a, [\1 + 1]
    expect \3, "byte \2 after ", \4
ENDM

; check_palette_index INDEX_REGISTER, "its name"
MACRO check_palette_index
    reads_back \1, $BF, \2
    put \1, $80 | 63
    ldh [\1 + 1], a
    ldh a, [\1]
    expect_bits $BF, $80, \2, " after one step from $BF"
ENDM

; C: the index register. B: the index. DE: the colour.
SetColour:
    ld a, b
    ldh [c], a
    inc c
    ld a, e
    ldh [c], a
    dec c
    ld a, b
    inc a
    ldh [c], a
    inc c
    ld a, d
    ldh [c], a
    ret
