; An entry of the palette has six bits
; Wrong: The palette keeps more than six bits of an entry
; Milestone: quirks
; Needs: ppu/palette-read
; Rules: nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $3F01, $EA
    seek $3F01
    lda PPUDATA
    expect $2A, "$3F01 after $EA was written to it"
    jmp Done
