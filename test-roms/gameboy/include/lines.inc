; Waiting for the PPU. Each macro uses A.

DEF LINE_CYCLES EQU 114

; wait_line LINE
MACRO wait_line
.wait\@
    ldh a, [rLY]
    cp \1
    jr nz, .wait\@
ENDM

; wait_mode MODE
MACRO wait_mode
.wait\@
    ldh a, [rSTAT]
    and STAT_MODE
    cp \1
    jr nz, .wait\@
ENDM

; wait_hblank LINE
MACRO wait_hblank
    wait_line \1
    wait_mode 3
    wait_mode 0
ENDM

; start_lcd_selecting SOURCES: ends in VBlank. STAT's low bits are written as they read, in case they are writable.
MACRO start_lcd_selecting
    put rLCDC, LCD_ON
    wait_line 145
    ldh a, [rSTAT]
    and STAT_MATCH | STAT_MODE
    or \1
    ldh [rSTAT], a
ENDM
