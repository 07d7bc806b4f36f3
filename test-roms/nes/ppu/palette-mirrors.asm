; The sprite palettes share their first entries with the background's
; Wrong: A mirror of the palette is wrong
; Milestone: quirks
; Needs: ppu/palette-repeats-end
; Rules: nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

; shared WRITTEN, READ, COLOUR, EXPECTED
MACRO shared
    seek \1
    store PPUDATA, \3
    expect_entry \2, \4, "after writing \3 to \1"
ENDM

Main:
    shared $3F10, $3F00, $21, $21
    shared $3F04, $3F14, $12, $12
    shared $3F1C, $3F0C, $13, $13
    shared $3F01, $3FE1, $14, $14
    shared $3F11, $3F01, $15, $14
    jmp Done
