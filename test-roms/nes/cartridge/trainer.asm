; With bit 2 of header byte 6 set, 512 bytes come before PRG ROM
; Wrong: A file's trainer, of 512 bytes before PRG ROM, is not skipped
; Stuck: A file's trainer, of 512 bytes before PRG ROM, is not skipped
; Milestone: quirks
; Needs: instructions/*
; Rules: nes.cartridge.header
; Source: NESdev wiki, "INES"

DEF INES_TRAINER EQU 1
INCLUDE "include/check.inc"

Main:
    lda $C000
    expect $12, "the first byte of PRG ROM"
    jmp Done

SECTION "First", PRG[$C000]
    db $12
