; Reading PPUSTATUS clears the VBlank flag
; Wrong: Reading PPUSTATUS does not clear the VBlank flag
; Milestone: interrupts
; Needs: ppu/vblank
; Rules: nes.ppu.vblank
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"

Main:
    wait_vblank
    lda PPUSTATUS
    expect_clear $80, "bit 7 of $2002 just after a read found it set"
    delay 1286
    lda PPUSTATUS
    expect_clear $80, "that bit 11 lines later"
    jmp Done
