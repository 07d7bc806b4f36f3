; PHP pushes bits 4 and 5 set
; Wrong: `PHP` does not push bits 4 and 5 set
; Milestone: cpu
; Needs: instructions/*
; Rules: 6502.flags.break
; Source: NESdev wiki, "Status flags"

INCLUDE "include/check.inc"

Main:
    lda #FLAG_I :: pha :: plp
    php :: pla
    expect_bits $30, $30, "the value of bits 4 and 5 of what `PHP` pushes after `PLP` of $04"
    lda #$FF :: pha :: plp
    php :: pla
    expect_bits $30, $30, "the same after `PLP` of $FF"
    jmp Done
