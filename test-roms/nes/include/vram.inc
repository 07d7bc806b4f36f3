; Marks in the PPU's memory. Each is two bytes long, so that `peek_ppu` finds it with or without a read buffer.

; mark_ppu ADDRESS, BYTE. Uses A.
MACRO mark_ppu
    seek \1
    store PPUDATA, \2, \2
ENDM

; expect_ppu ADDRESS, BYTE, "when"
MACRO expect_ppu
    peek_ppu \1
    expect \2, "the byte at PPU \1 ", \3
ENDM

; expect_nametables $2400, $2800, $2C00, "when": the first nametable with which each of those shares its RAM.
MACRO expect_nametables
    FOR TABLE, $2C00, $1C00, -$400
        mark_ppu TABLE + $155, HIGH(TABLE)
    ENDR
    REDEF WHEN EQUS \4
    FOR TABLE, $2400, $3000, $400
        peek_ppu TABLE + $155
        expect HIGH(\1), "the mark in nametable ${X:TABLE} {WHEN}"
        meaning $20, "the one written to $2000"
        meaning $24, "the one written to $2400"
        meaning $28, "the one written to $2800"
        meaning $2C, "the one written to $2C00"
        SHIFT
    ENDR
ENDM

MACRO expect_horizontal
    expect_nametables $2000, $2800, $2800, \1
ENDM

MACRO expect_vertical
    expect_nametables $2400, $2000, $2400, \1
ENDM

MACRO expect_one_screen
    expect_nametables $2000, $2000, $2000, \1
ENDM

; expect_entry ADDRESS, COLOUR, "when": of the palette, by one read.
MACRO expect_entry
    DEF ENTRY_ADDRESS = \1
    seek ENTRY_ADDRESS
    lda PPUDATA
    record
    state hex, 1, $3F, \2, \2, "the entry at ${X:ENTRY_ADDRESS} ", \3
ENDM
