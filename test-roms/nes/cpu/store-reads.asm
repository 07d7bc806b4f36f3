; A store does not read its address, and a load reads it once
; Wrong: A load or store makes an extra read of its address, which disturbs registers such as PPUDATA
; Milestone: memory
; Needs: ppu/read-increment
; Rules: 6502.bus.every-cycle
; Source: 64doc, "Absolute addressing"

INCLUDE "include/check.inc"

; once INSTRUCTION: each access to PPUDATA moves its address on, so a mark written next shows how many there were.
MACRO once
    seek $2000
    store PPUDATA, 0, 0, 0, 0
    seek $2000
    ldx #0 :: ldy #0 :: lda #0
    \#
    store PPUDATA, 1, 2, 3
    peek_ppu $2003
    expect_count 3, "the mark at PPU $2003, which is 4 less the accesses of `\#`,"
ENDM

Main:
    store_word $04, PPUDATA
    once STA $2007
    once STX $2007
    once STY $2007
    once STA ($04,X)
    once LDA $2007
    once LDX $2007
    once LDY $2007
    once BIT $2007
    once CMP $2007
    once LDA $2007,X
    once LDA $2007,Y
    once LDA ($04),Y
    jmp Done
