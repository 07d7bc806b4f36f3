; The MMC3's counter, with the background at $0000 and the sprites at $1000, as most games have them.

DEF Irqs EQU $1F
; What `count_irqs` keeps in PPUCTRL.
DEF Control EQU $1E

; start_counter LATCH: at the start of vertical blanking, with rendering on.
MACRO start_counter
    sta $E000
    store Control, $08
    sta PPUCTRL
    store PPUMASK, %00011000
    wait_vblank
    store $C000, \1
    sta $C001
    sta $E001
ENDM

; count_irqs: A becomes the number until vertical blanking next begins.
MACRO count_irqs
    jsr CountIrqs
ENDM

SECTION "Scanline IRQ", PRG[$F580]
; The frame is ended by NMI, since a poll could miss the flag.
CountIrqs:
    store_word IrqHandler, CountIrq
    store_word NmiHandler, .end
    store Irqs, 0
    lda Control :: ora #$80 :: sta PPUCTRL
    tsx
    cli
    jmp @
.end
    sei :: txs
    lda Control :: sta PPUCTRL
    lda Irqs
    rts

CountIrq:
    inc Irqs
    sta $E000
    sta $E001
    rti

SECTION "Check of the scanline IRQ", PRG[$E200]
