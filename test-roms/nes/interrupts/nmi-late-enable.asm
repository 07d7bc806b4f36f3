; Enabling NMI while the VBlank flag is set causes one
; Wrong: Enabling NMI during vertical blanking, with the VBlank flag set, causes no NMI
; Milestone: timing
; Priority: high
; Needs: interrupts/nmi-flag interrupts/nmi-every-frame
; Rules: nes.ppu.nmi
; Source: NESdev wiki, "NMI"

INCLUDE "include/check.inc"
INCLUDE "include/counter.inc"

Main:
    wait_vblank
    store_word NmiHandler, .nmi
    store PPUCTRL, $80
    jmp @
.nmi ; Blanking has just begun, and its flag is unread.
    store_word NmiHandler, CountOne
    store Counted, 0
    store PPUCTRL, 0, $80
    nop :: nop :: nop :: lda Counted
    expect_count 1, "the number of further NMIs after clearing and setting bit 7 of $2000"
    jmp Done
