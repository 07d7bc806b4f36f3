; VRAM DMA.

DEF rHDMA1 EQU $FF51
DEF rHDMA5 EQU $FF55
DEF UNTOUCHED_BYTE EQU $DD

; aim SOURCE, DESTINATION: first each byte of page $C1 is set to its offset plus 1, and page $81 to UNTOUCHED_BYTE.
MACRO aim
    fill $8100, 256, UNTOUCHED_BYTE
    ld hl, $C100
.number\@
    ld a, l
    inc a
    ld [hl+], a
    jr nz, .number\@
    put rHDMA1, HIGH(\1)
    put rHDMA1 + 1, LOW(\1)
    put rHDMA1 + 2, HIGH(\2)
    put rHDMA1 + 3, LOW(\2)
ENDM

; start_in_line LINE, BLOCKS: HBlank DMA, started in mode 3.
MACRO start_in_line
    aim $C100, $8100
    put rLCDC, LCD_ON
    wait_line \1
    wait_mode 3
    put rHDMA5, $80 | (\2 - 1)
ENDM

; expect_copied ADDRESS, OFFSET
MACRO expect_copied
    ld a, [\1]
    expect \2 + 1, "\1"
    meaning UNTOUCHED_BYTE, "as it was before"
ENDM

MACRO expect_untouched
    ld a, [\1]
    expect UNTOUCHED_BYTE, "\1, which nothing should have been copied to,"
ENDM

; count_blocks: leaves in A how many blocks of page $81 have been copied to. Uses B and HL.
MACRO count_blocks
    ld hl, $8100
    ld b, 0
.block\@
    ld a, [hl]
    cp UNTOUCHED_BYTE
    jr z, .next\@
    inc b
.next\@
    ld a, l
    add 16
    ld l, a
    jr nz, .block\@
    ld a, b
ENDM
