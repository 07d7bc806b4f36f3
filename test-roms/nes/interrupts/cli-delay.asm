; One more instruction runs between CLI and a waiting IRQ
; Wrong: A waiting IRQ is not taken one instruction after `CLI`
; Milestone: quirks
; Needs: interrupts/irq-pushes interrupts/irq-waits
; Rules: 6502.interrupt.flag-delay
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store_word IrqHandler, .handler
    raise_frame_irq
    ldx #0
    cli
    REPT 4
        inx
    ENDR
.handler
    txa
    expect_count 1, "the number of instructions run between `CLI` and the frame IRQ"
    pla
    expect_bits $30, $20, "the value of bits 4 and 5 of the flags that an IRQ pushes"
    jmp Done
