; Bit 7 of PPUCTRL brings an NMI at vertical blanking
; Wrong: Vertical blanking causes no NMI through $FFFA, though bit 7 of PPUCTRL is set
; Stuck: An NMI stops the emulator or derails the program
; Milestone: interrupts
; Needs: ppu/vblank cpu/cli
; Rules: nes.ppu.nmi 6502.interrupt.sequence
; Source: NESdev wiki, "NMI"

INCLUDE "include/check.inc"

Main:
    store_word NmiHandler, .nmi
    store_word IrqHandler, .irq
    store PPUCTRL, $80
    delay 120000
    cli ; in case I wrongly masks it
    delay 120000
    lda #0
    jmp .report
.irq
    lda #$FE
    jmp .report
.nmi
    lda #$FA
.report
    expect $FA, "the low byte of the vector taken"
    meaning 0, "no interrupt came"
    jmp Done
