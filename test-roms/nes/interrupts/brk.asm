; BRK skips a byte and pushes B; the flag exists only on the stack
; Wrong: `PHP` or `BRK` pushes a wrong byte
; Milestone: interrupts
; Needs: interrupts/brk-return interrupts/brk-flags cpu/php-break
; Rules: 6502.flags.break 6502.interrupt.sequence
; Source: NESdev wiki, "Status flags" and "CPU interrupts"

INCLUDE "include/check.inc"

Main:
    lda #0
    pha
    plp
    php
    pla
    expect $30, "what `PHP` pushes after `PLP` of $00"
    store_word IrqHandler, .handler
    lda #0
    pha
    plp
.break
    brk
    nop
.handler
    php
    pla
    expect $30 | FLAG_I, "P in the handler of `BRK`"
    pla
    expect $30, "the P that `BRK` pushed"
    pla
    expect LOW(.break + 2), "the low byte that `BRK` pushed"
    jmp Done
