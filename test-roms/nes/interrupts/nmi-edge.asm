; Enabling NMI during vertical blanking causes one, each time it is enabled
; Wrong: NMI does not follow each rise of the VBlank flag AND its enable
; Milestone: timing
; Needs: interrupts/nmi-late-enable interrupts/nmi-rewrite interrupts/nmi-after-read ppu/vblank-flag
; Rules: nes.ppu.nmi 6502.interrupt.nmi-edge
; Source: NESdev wiki, "NMI"

INCLUDE "include/check.inc"
INCLUDE "include/counter.inc"

MACRO expect_nmis
    nop
    nop
    lda Counted
    expect_count \1, "the number of NMIs so far, ", \2, ","
ENDM

Main:
    store_word NmiHandler, CountOne
    store Counted, 0
    wait_vblank
    delay 30900 ; half way through the next blanking, with its flag unread
    store PPUCTRL, $80
    expect_nmis 1, "after enabling them with the flag set"
    store PPUCTRL, $80
    expect_nmis 1, "after enabling them again"
    store PPUCTRL, 0, $80
    expect_nmis 2, "after disabling and enabling them"
    lda PPUSTATUS
    store PPUCTRL, 0, $80
    expect_nmis 2, "after the same with the flag cleared"
    jmp Done
