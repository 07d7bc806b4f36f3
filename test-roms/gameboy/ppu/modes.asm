; A plain line is 20 M-cycles of mode 2, 43 of mode 3 and 51 of mode 0
; Wrong: A plain line is not 20 M-cycles of mode 2, 43 of mode 3 and 51 of mode 0
; Milestone: timing
; Needs: ppu/mode-lengths ppu/line-length timing/loads
; Rules: ppu.line ppu.mode3.length ppu.stat.mode
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"

; lasts MODE, DOTS
MACRO lasts
    ld b, \1
    call CountMode
    expect_count \2 / 4, "the number of M-cycles of mode \1"
ENDM

Main:
    ld a, LCD_ON
    call SampleModes
    lasts 2, 80
    lasts 3, 172
    lasts 0, 204
    jp Done
