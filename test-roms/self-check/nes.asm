; The least that shows an emulator to be running: it marks RAM, draws stripes, and never stops.
; The self-check's variants each define one of IDLE, BLUE and DELAY (in frames).
DEF MARK EQU $0300

SECTION "Main", PRG[$C000]
Reset:
IF DEF(IDLE)
    jmp Reset
ELIF DEF(DELAY)
    ldx #0
    lda #DELAY * 29781 / 1280 / 8
    sta 0
Outer:
    ldy #8
Wait:
    dex
    bne Wait
    dey
    bne Wait
    dec 0
    bne Outer
ENDC
    lda #$A5 :: sta MARK
    lda #$3C :: sta MARK + 1
    ldx #3
WarmUp:
    bit $2002
    bpl WarmUp
    dex
    bne WarmUp
    lda #$3F :: sta $2006 :: stx $2006
IF DEF(BLUE)
    lda #$12 :: sta $2007 :: sta $2007
ELSE
    lda #$0F :: sta $2007
    lda #$30 :: sta $2007
ENDC
    stx $2006 :: stx $2006
    lda #$0A :: sta $2001
Done:
    jmp Done

SECTION "Vectors", PRG[$FFFA]
    dw Done, Reset, Done
SECTION "Tile 0", CHR[$0000]
    ds 8, $F0
