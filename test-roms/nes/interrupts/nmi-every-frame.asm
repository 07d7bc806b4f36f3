; NMIs go on coming, whether or not PPUSTATUS is read
; Wrong: NMI does not come in every frame
; Milestone: interrupts
; Needs: interrupts/rti-flags interrupts/nmi-pushed-flags
; Rules: nes.ppu.nmi
; Source: NESdev wiki, "NMI"
; Seconds: 1

INCLUDE "include/check.inc"
INCLUDE "include/counter.inc"

; three_nmis HANDLER, "when"
MACRO three_nmis
    store_word NmiHandler, \1
    store Counted, 0
    store PPUCTRL, $80
    jsr AwaitThree
    store PPUCTRL, 0
    lda Counted
    expect_count 3, "the number of NMIs, in a long wait for three, ", \2, ","
ENDM

Main:
    three_nmis Acknowledge, "when the handler reads $2002"
    three_nmis CountOne, "when it does not"
    store PPUMASK, %00011110
    three_nmis Acknowledge, "with rendering on"
    jmp Done

AwaitThree:
    ldy #128
:   lda Counted
    cmp #3
    bcs :+
    dex
    bne :-
    dey
    bne :-
:   rts

Acknowledge:
    pha :: lda PPUSTATUS :: pla
    jmp CountOne
