; Enabling NMI after the VBlank flag was read causes none
; Wrong: Enabling NMI during blanking causes an NMI even after the VBlank flag was read
; Milestone: interrupts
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
    lda PPUSTATUS
    store PPUCTRL, 0, $80
    nop :: nop :: nop :: lda Counted
    expect_count 0, "the number of further NMIs after reading $2002, and clearing and setting bit 7 of $2000,"
    jmp Done
