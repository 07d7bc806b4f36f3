; One vertical blanking brings one NMI
; Wrong: NMI is taken again and again while the VBlank flag stays set
; Stuck: NMI is taken again and again while the VBlank flag stays set
; Milestone: interrupts
; Needs: interrupts/nmi-unmaskable ppu/vblank-once
; Rules: 6502.interrupt.nmi-edge nes.ppu.nmi
; Source: NESdev wiki, "NMI"

INCLUDE "include/check.inc"

Main:
    store_word NmiHandler, .nmi
    store $10, 0
    wait_vblank
    store PPUCTRL, $80
    jmp @
.nmi
    inc $10
    lda $10
    cmp #1
    bne .report
    ldx #150 ; for seven lines
:   dex
    bne :-
.report
    store PPUCTRL, 0
    lda $10
    expect_count 1, "the number of NMIs in one blanking"
    jmp Done
