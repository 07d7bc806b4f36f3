; Indexing and pointers stay inside the zero page
; Wrong: Indexing or a pointer is wrong at the end of the zero page
; Milestone: cpu
; Needs: addressing/* instructions/*
; Rules: 6502.addressing.zero-page 6502.addressing.pointer-wrap
; Source: 64doc, "6510 Instruction Timing"

INCLUDE "include/check.inc"

Main:
    store $0001, $11
    store $0101, $22
    ldx #2
    lda $FF,x
    expect $11, "`LDA $FF,X` with X = 2"
    lda a:$FF,x
    expect $22, "`LDA $00FF,X` with X = 2"
    ldy #2
    ldx $FF,y
    txa
    expect $11, "`LDX $FF,Y` with Y = 2"

    store $00FF, $10
    store $0000, $03
    store $0100, $04
    store $0310, $33
    store $0410, $44
    ldy #0
    lda ($FF),y
    expect $33, "`LDA ($FF),Y`, whose high byte is at $0000,"
    ldx #$0F
    lda ($F0,x)
    expect $33, "`LDA ($F0,X)` with X = $0F"
    jmp Done
