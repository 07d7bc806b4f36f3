; The CPU runs code in RAM, and sees changes to it
; Wrong: Code in RAM does not run as it was last written
; Stuck: Code in RAM does not run
; Milestone: memory
; Needs: instructions/*
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"

Main:
    store $0300, $A9 ; LDA #
    store $0301, $12
    store $0302, $60 ; RTS
    jsr $0300
    expect $12, "A after `LDA #$12` at $0300"
    store $0301, $34
    jsr $0300
    expect $34, "A after its operand became $34"
    jmp Done
