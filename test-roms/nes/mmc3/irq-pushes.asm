; An IRQ pushes PC and P, with B clear, and sets I (the MMC3's)
; Wrong: An IRQ does not push PC and P, with B clear, and then set I
; Stuck: An IRQ does not set I, so it interrupts its own handler for ever
; Milestone: mappers
; Needs: mmc3/irq
; Rules: 6502.interrupt.sequence 6502.flags.break
; Source: NESdev wiki, "CPU interrupts"

DEF INES_MAPPER EQU 4
DEF INES_REPEAT_FROM EQU $E000
INCLUDE "include/check.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    store_word IrqHandler, .irq
    start_counter 20
    lda #$C9 :: pha
    jmp Unmask
.irq
    php :: pla
    expect_set FLAG_I, "I in the handler"
    pla
    expect $E9, "the P pushed after `PLP` of $C9"
    pla
    expect_either $34, $37, "the low byte pushed in a loop at $F234 and $F237"
    pla
    expect $F2, "the high byte"
    jmp Done

SECTION "Loop", PRG[$F233]
Unmask:
    plp
:   jmp :+
:   jmp :--

SECTION "A second bank", PRGX
