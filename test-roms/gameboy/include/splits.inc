; Changes between lines, in colour. Include this after picture.inc.

; check_splits: SCX changes at line 32, SCY at line 64, and LCDC at line 96. It never ends.
MACRO check_splits
    call Prepare
    tiles MAP_0, 3, 0, 1, 12, SOLID_1
    tiles MAP_0, 6, 16, 1, 8, SOLID_2
    tiles MAP_1, 8, 16, 1, 10, SOLID_3
    object 0, 54, 112, SOLID_1, BEHIND
.frame
    put rLCDC, LCD_ON
    put rSCX, 0
    ldh [rSCY], a
    wait_hblank 31
    put rSCX, 10
    wait_hblank 63
    put rSCY, 64
    wait_hblank 95
    put rLCDC, (LCD_ON | LCD_MAP_1 | LCD_OBJECTS) & ~LCD_BACKGROUND
    wait_line 145
    jr .frame

    expect_area 24, 0, 8, 32, "G", "the column above line 32"
    expect_area 14, 32, 8, 32, "G", "the column after SCX is written"
    expect_area 38, 64, 8, 32, "B", "the column after SCY is written"
    expect_area 54, 96, 8, 16, "K", "the other map, after LCDC is written,"
    expect_area 54, 112, 8, 8, "G", "an object in front of it, with LCDC bit 0 clear,"
ENDM
