; The write-only registers from $4000, and $4018-$401F, read as the last byte on the bus
; Wrong: A read of $4000-$4014 or $4018-$401F does not give the last byte fetched
; Milestone: quirks
; Needs: memory/open-bus memory/write-only memory/test-registers
; Rules: nes.bus.open
; Source: NESdev wiki, "Open bus behavior"

INCLUDE "include/check.inc"

Main:
    store PPUSTATUS, $12 ; the PPU has a bus of its own, which holds this
    lda $4000
    expect $40, "`LDA $4000`"
    meaning $12, "what a PPU register would give"
    lda $4014
    expect $40, "`LDA $4014`"
    lda $4018
    expect $40, "`LDA $4018`"
    lda $401F
    expect $40, "`LDA $401F`"
    jmp Done
