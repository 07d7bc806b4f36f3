; Vertical blanking lasts 20 lines
; Wrong: The VBlank flag does not stay set for about 20 lines
; Milestone: interrupts
; Needs: ppu/vblank-ends interrupts/nmi-flag
; Rules: nes.ppu.vblank nes.ppu.frame
; Source: NESdev wiki, "PPU rendering"

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"

Main:
    at_nmi
    wait_lines 17
    lda PPUSTATUS
    expect_set $80, "bit 7 of $2002, unread for 17 lines after an NMI,"
    at_nmi
    wait_lines 23
    lda PPUSTATUS
    expect_clear $80, "that bit after 23 lines"
    jmp Done
