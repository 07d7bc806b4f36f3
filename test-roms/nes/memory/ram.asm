; The console has 2 KiB of RAM
; Wrong: The 2 KiB of RAM do not each keep their own byte
; Milestone: memory
; Needs: instructions/*
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"

Main:
    store $0001, $81
    store $0003, $82
    store $0005, $83
    store $0009, $84
    store $0011, $85
    store $0041, $86
    store $0081, $87
    store $0101, $88
    store $0201, $89
    store $0401, $8A
    store $00FF, $8B
    store $06FF, $8C
    store $07FF, $8D
    store $03FF, $8E
    lda a:$0001
    expect $81, "$0001"
    lda a:$0003
    expect $82, "$0003"
    lda a:$0005
    expect $83, "$0005"
    lda a:$0009
    expect $84, "$0009"
    lda a:$0011
    expect $85, "$0011"
    lda a:$0041
    expect $86, "$0041"
    lda a:$0081
    expect $87, "$0081"
    lda a:$0101
    expect $88, "$0101"
    lda a:$0201
    expect $89, "$0201"
    lda a:$0401
    expect $8A, "$0401"
    lda a:$00FF
    expect $8B, "$00FF"
    lda a:$06FF
    expect $8C, "$06FF"
    lda a:$07FF
    expect $8D, "$07FF"
    lda a:$03FF
    expect $8E, "$03FF"
    jmp Done
