; The DMC's IRQ comes as its last byte is fetched
; Wrong: The DMC's IRQ does not come as the last byte of its sample is fetched
; Milestone: timing
; Needs: timing/dmc-cycles apu/dmc-irq apu/dmc-again apu/dmc-rates
; Rules: nes.apu.dmc-irq
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/apu.inc"

DEF Taken EQU $10
; From one sample's last fetch to the next one's, less the fetches between and the instructions that start it.
DEF DUE EQU 17 * 432 - 16 * 4 - 20

Main:
    store Taken, 0
    store_word IrqHandler, Handler
    sample $8F, 1
:   lda SND_CHN
    bpl :-
    store SND_CHN, DMC_PLAYING
    cli
    wait DUE - 60
    lda Taken
    expect_count 0, "the number of IRQs 60 cycles before the last fetch"
    wait 110
    lda Taken
    expect_count 1, "the number 60 cycles after it"
    sei
    jmp Done

Handler:
    pha
    inc Taken
    store DMC_FREQ, $0F
    pla
    rti
