; Reads of $0800-$1FFF come from RAM
; Wrong: Reads of $0800-$1FFF do not come from the 2 KiB of RAM
; Milestone: memory
; Needs: memory/ram
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"

Main:
    store $0000, $12
    store $07FF, $34
    lda $0800
    expect $12, "$0800 after a write to $0000"
    lda $0FFF
    expect $34, "$0FFF after a write to $07FF"
    lda $1000
    expect $12, "$1000 after a write to $0000"
    lda $17FF
    expect $34, "$17FF after a write to $07FF"
    lda $1800
    expect $12, "$1800 after a write to $0000"
    lda $1FFF
    expect $34, "$1FFF after a write to $07FF"
    jmp Done
