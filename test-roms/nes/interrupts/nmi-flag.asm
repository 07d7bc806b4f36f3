; The VBlank flag is still set when the NMI arrives
; Wrong: The VBlank flag is not set when the NMI arrives
; Milestone: interrupts
; Needs: interrupts/nmi-once
; Rules: nes.ppu.nmi nes.ppu.vblank
; Source: NESdev wiki, "NMI"

INCLUDE "include/check.inc"

Main:
    store_word NmiHandler, .nmi
    lda PPUSTATUS
    store PPUCTRL, $80
    jmp @
.nmi
    lda PPUSTATUS
    expect_set $80, "bit 7 of $2002 at the start of the handler"
    jmp Done
