; Registers and memory hold eight bits
; Wrong: A result keeps more than eight bits, or goes below zero
; Milestone: cpu
; Needs: cpu/adc cpu/sbc cpu/rol instructions/*
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"

; shifted RESULT, "what": shifting right shows any ninth bit.
MACRO shifted
    lsr
    expect \1, "A after ", \2, " and `LSR`"
ENDM

Main:
    lda #$81 :: asl
    shifted $01, "`ASL` of $81"
    lda #$81 :: clc :: rol
    shifted $01, "`ROL` of $81"
    lda #$FF :: clc :: adc #3
    shifted $01, "$FF + 3"
    lda #0 :: sec :: sbc #2
    cmp #$FE :: php :: pla
    expect_set FLAG_Z, "Z after 0 - 2 and `CMP #$FE`"
    store $10, $FF
    inc $10 :: lda $10
    shifted $00, "loading a byte incremented from $FF"
    store $10, $81
    asl $10 :: lda $10
    shifted $01, "loading a byte shifted left from $81"
    store $0300, $11
    store $03FF, $22
    store $0400, 0
    store $02FF, 0
    ldx #$FF :: inx :: lda $0300,x
    expect $11, "`LDA $0300,X` after `INX` of $FF"
    ldy #$FF :: iny :: lda $0300,y
    expect $11, "`LDA $0300,Y` after `INY` of $FF"
    ldx #0 :: dex :: lda $0300,x
    expect $22, "`LDA $0300,X` after `DEX` of 0"
    ldy #0 :: dey :: lda $0300,y
    expect $22, "`LDA $0300,Y` after `DEY` of 0"
    jmp Done
