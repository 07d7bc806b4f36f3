; What a PPU register does not drive reads as the last byte written to any of them
; Wrong: The PPU has no open bus: what its registers do not drive is not the last byte written to them
; Milestone: quirks
; Needs: memory/write-only
; Rules: nes.ppu.open-bus
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"

Main:
    store OAMADDR, $55
    lda PPUCTRL
    expect $55, "$2000 after $55 was written to $2003"
    store OAMADDR, $1A
    lda PPUSTATUS
    expect_bits $1F, $1A, "the value of the low five bits of $2002 after $1A was written to $2003"
    store OAMADDR, 0
    jmp Done
