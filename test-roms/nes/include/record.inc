; Publishes a check's record in two ways, which say the same: in the console's RAM and on the screen.

DEF GRID EQU $2000 + 32 * 6 + 8

Done:
    quieten
    store Ending, 0
    store Record + 1, LOW(RECORD_SALT)
    lda #HIGH(RECORD_SALT)
    ldx #RECORD_VALUES + 1
:   clc
    adc Ending - 1,x
    dex
    bne :-
    sta Values + RECORD_VALUES
    store Record, RECORD_MARK

; A solid tile for each set bit, two bytes to a row. Every palette is the same, so attributes do not matter.
IF DEF(UNTOUCHED)
    delay 36000
ENDC
    lda PPUSTATUS
IF DEF(CHR_RAM)
    seek $0000
    repeat PPUDATA, 16, $00
    repeat PPUDATA, 48, $FF
ENDC
    store OAMADDR, 0
    repeat OAMDATA, 256, $FF
    seek $3F00
    ldy #4
:   store PPUDATA, $0F
    repeat PPUDATA, 3, $30
    dey
    bne :--
    seek GRID
    ldy #0
.byte
    lda Record,y
    sta Bits
    ldx #8
.bit
    lda #0
    asl Bits
    bcc :+
    lda #3
:   sta PPUDATA
    dex
    bne .bit
    iny
    tya
    and #1
    bne .byte
    repeat PPUDATA, 16, 0
    cpy #RECORD_BYTES
    bne .byte
    seek $2000
    store PPUCTRL, 0
    store PPUSCROLL, 0, 0
    store PPUMASK, %00011110 ; some emulators scroll only with both layers on
:   jmp :-
