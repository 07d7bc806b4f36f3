; Enabling NMI outside blanking causes none
; Wrong: Enabling NMI outside vertical blanking causes an NMI
; Milestone: interrupts
; Needs: interrupts/nmi-flag ppu/vblank-ends
; Rules: nes.ppu.nmi
; Source: NESdev wiki, "NMI"

INCLUDE "include/check.inc"
INCLUDE "include/counter.inc"
INCLUDE "include/clock.inc"

Main:
    wait_vblank
    store_word NmiHandler, .nmi
    store PPUCTRL, $80
    jmp @
.nmi ; Blanking has just begun, and its flag is unread.
    store_word NmiHandler, CountOne
    store Counted, 0
    store PPUCTRL, 0
    wait_lines 60
    store PPUCTRL, $80
    nop :: nop :: nop :: lda Counted
    expect_count 0, "the number of further NMIs after setting bit 7 of $2000 on line 39"
    jmp Done
