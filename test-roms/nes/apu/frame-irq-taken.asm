; The frame counter's flag interrupts the CPU through $FFFE
; Wrong: The frame counter's flag causes no IRQ through $FFFE
; Stuck: An IRQ stops the emulator or derails the program
; Milestone: sound
; Needs: apu/frame-flag interrupts/quiet
; Rules: nes.apu.frame-irq 6502.interrupt.sequence
; Source: NESdev wiki, "APU Frame Counter"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store_word NmiHandler, .nmi
    store_word IrqHandler, .irq
    cli
    raise_frame_irq
    lda #0
    jmp .report
.nmi
    lda #$FA
    jmp .report
.irq
    lda #$FE
.report
    expect $FE, "the low byte of the vector taken"
    meaning 0, "no interrupt came"
    jmp Done
