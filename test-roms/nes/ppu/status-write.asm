; PPUSTATUS cannot be written
; Wrong: A write to PPUSTATUS changes its flags
; Milestone: quirks
; Needs: ppu/vblank-once memory/write-only
; Rules: nes.ppu.vblank
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"

Main:
    wait_vblank
    lda PPUSTATUS :: sta $10
    eor #$E0 :: sta PPUSTATUS
    lda PPUSTATUS :: eor $10
    expect_bits $E0, 0, "the change in the top three bits of $2002 after their opposite was written to it"
    jmp Done
