; The VBlank flag is cleared at the end of blanking, even if unread
; Wrong: The VBlank flag is not cleared at the end of blanking
; Milestone: interrupts
; Needs: ppu/frame-length
; Rules: nes.ppu.vblank
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"

Main:
    at_nmi
    wait_lines 60
    lda PPUSTATUS
    expect_clear $80, "bit 7 of $2002, unread for 60 lines after an NMI,"
    jmp Done
