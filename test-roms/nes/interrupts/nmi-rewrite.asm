; Writing PPUCTRL with NMI already enabled causes none
; Wrong: Writing PPUCTRL during blanking causes another NMI, though NMI was already enabled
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
    store PPUCTRL, $80, $81
    nop :: nop :: nop :: lda Counted
    expect_count 0, "the number of further NMIs after two more writes with bit 7 set"
    jmp Done
