; The VBlank flag is set once a frame, on the first dot of blanking
; Wrong: The VBlank flag is set again after a read has cleared it, and should be set only as blanking begins
; Milestone: interrupts
; Needs: ppu/vblank-read
; Rules: nes.ppu.vblank
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"

Main:
    wait_vblank
    lda PPUSTATUS
    expect_clear $80, "bit 7 of $2002, read again at once,"
    delay 1286
    lda PPUSTATUS
    expect_clear $80, "bit 7 of $2002, 11 lines into blanking,"
    jmp Done
