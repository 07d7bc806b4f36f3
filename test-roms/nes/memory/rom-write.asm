; Writes do not change ROM
; Wrong: A write changes PRG ROM
; Stuck: A write to ROM stops the emulator
; Milestone: mappers
; Needs: instructions/*
; Rules: nes.mapper.nrom
; Source: NESdev wiki, "NROM"

INCLUDE "include/check.inc"

Main:
    store Constant, $34
    lda Constant
    expect $12, "a byte of ROM after $34 was written to it"
    jmp Done

Constant:
    db $12
