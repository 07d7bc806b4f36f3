; SEI and PLP change I too late for their own poll, and RTI in time
; Wrong: `SEI`, `PLP` or `RTI` changes I at the wrong moment for a waiting IRQ
; Milestone: quirks
; Needs: interrupts/cli-delay
; Rules: 6502.interrupt.flag-delay
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

; runs COUNT, "after what": the instructions before the handler, of four.
MACRO runs
    REPT 4
        inx
    ENDR
.handler{d:SLOT}
    txa
    expect_count \1, "the number of instructions run between ", \2, " and a waiting IRQ"
ENDM

MACRO prepare
    store_word IrqHandler, .handler{d:SLOT}
    ldx #0
ENDM

Main:
    raise_frame_irq
    prepare
    cli :: sei
    runs 0, "`CLI`, `SEI`"
    prepare
    lda #0 :: pha :: plp
    runs 1, "a `PLP` that clears I"
    prepare
    lda #HIGH(.returned) :: pha :: lda #LOW(.returned) :: pha :: lda #0 :: pha :: rti
.returned
    runs 0, "an `RTI` that clears I"
    jmp Done
