; Bit 7 of PPUSTATUS is set in every frame
; Wrong: The VBlank flag of PPUSTATUS is not set in every frame, so games wait for ever
; Milestone: interrupts
; Needs: instructions/*
; Rules: nes.ppu.vblank
; Source: NESdev wiki, "PPU registers"
; Seconds: 1

INCLUDE "include/check.inc"

Main:
    FOR FRAME, 1, 4
        jsr Poll
        expect_set $80, "bit 7 of $2002 at the end of long wait number {d:FRAME}"
    ENDR
    jmp Done

; For nine frames, so that a slow PPU is not blamed on the flag.
Poll:
    ldy #96
:   lda PPUSTATUS
    bmi :+
    dex
    bne :-
    dey
    bne :-
:   rts
