; Writing the sound registers changes nothing else
; Wrong: A write to a sound register changes RAM
; Stuck: A write to a sound register stops the emulator
; Milestone: memory
; Needs: instructions/*
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"

Main:
    ldx #$13
:   lda #$12 :: sta $00,x
    lda #0 :: sta $4000,x
    dex
    bpl :-
    lda $00 :: and $09 :: and $13
    expect $12, "RAM after 0 was written to each of $4000-$4013"
    jmp Done
