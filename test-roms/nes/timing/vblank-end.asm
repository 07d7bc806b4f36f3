; The VBlank flag is cleared 2,273 cycles after it is set
; Wrong: The VBlank flag is not cleared at the start of the pre-render line, 2,273 cycles after it is set
; Milestone: timing
; Needs: timing/frame ppu/vblank-length
; Rules: nes.ppu.vblank
; Source: NESdev wiki, "PPU rendering"

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"

Main:
    at_nmi
    wait 2273 - 16 - 30
    lda PPUSTATUS
    expect_set $80, "bit 7 of $2002 after 2,243 cycles"
    at_nmi
    wait 2273 - 16 + 30
    lda PPUSTATUS
    expect_clear $80, "that bit after 2,303"
    jmp Done
