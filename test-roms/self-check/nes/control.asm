; The least that shows an emulator to be running: it marks RAM, draws stripes, and never stops.
DEF MARK EQU $0300

SECTION "Main", PRG[$C000]
Reset:
    lda #$A5 :: sta MARK
    lda #$3C :: sta MARK + 1
    ldx #3
WarmUp:
    bit $2002
    bpl WarmUp
    dex
    bne WarmUp
    lda #$3F :: sta $2006 :: stx $2006
    lda #$0F :: sta $2007
    lda #$30 :: sta $2007
    stx $2006 :: stx $2006
    lda #$0A :: sta $2001
Done:
    jmp Done

SECTION "Vectors", PRG[$FFFA]
    dw Done, Reset, Done
SECTION "Tile 0", CHR[$0000]
    ds 8, $F0
