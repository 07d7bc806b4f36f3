; PPUDATA reads lag by one, except from the palette
; Wrong: A read of PPUDATA returns a wrong byte
; Milestone: quirks
; Needs: ppu/palette-buffer ppu/read-down
; Rules: nes.ppu.read-buffer nes.ppu.data-increment
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    seek $2F00
    store PPUDATA, $11, $22, $33
    seek $2F20
    store PPUDATA, $44
    peek_ppu $2F00
    expect $11, "the second read from $2F00"
    seek $2F20
    lda PPUDATA
    expect $22, "the first read after a new address"

    store PPUCTRL, %100
    peek_ppu $2F00
    lda PPUDATA
    expect $44, "the third read from $2F00, stepping by 32,"
    store PPUCTRL, 0

    seek $3F02
    store PPUDATA, $2A
    expect_entry $3F02, $2A, "on the first read"
    seek $2000
    lda PPUDATA
    expect $33, "the buffer after reading $3F02, which lies over $2F02,"
    jmp Done
