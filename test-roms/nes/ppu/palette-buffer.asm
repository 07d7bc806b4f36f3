; A read of the palette fills the buffer from the nametable beneath it
; Wrong: A read of the palette does not fill the read buffer from the nametable beneath it
; Milestone: quirks
; Needs: ppu/read-delay ppu/palette-apart
; Rules: nes.ppu.read-buffer
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2100, 0
    peek_ppu $2100
    mark_ppu $2F02, $33
    mark_ppu $3F02, $2A
    seek $3F02
    lda PPUDATA
    seek $2000
    lda PPUDATA
    expect $33, "the buffer after reading $3F02, which lies over $2F02,"
    meaning $2A, "the palette's own byte"
    meaning $00, "what it held before"
    jmp Done
