; PPUSTATUS cannot be written
; Wrong: A write to PPUSTATUS changes its flags
; Milestone: quirks
; Needs: ppu/vblank-once memory/write-only
; Rules: nes.ppu.vblank
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"

Main:
    wait_vblank
    store PPUSTATUS, $E0
    lda PPUSTATUS
    expect_bits $E0, 0, "the value of the top three bits of $2002 after $E0 was written to it"
    jmp Done
