; Writes to $0800-$1FFF go to RAM
; Wrong: Writes to $0800-$1FFF do not go to the 2 KiB of RAM
; Milestone: memory
; Needs: memory/ram
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"

Main:
    store $0800, $09
    lda a:$0000
    expect $09, "$0000 after a write to $0800"
    store $0FFF, $09
    lda a:$07FF
    expect $09, "$07FF after a write to $0FFF"
    store $1000, $11
    lda a:$0000
    expect $11, "$0000 after a write to $1000"
    store $17FF, $11
    lda a:$07FF
    expect $11, "$07FF after a write to $17FF"
    store $1800, $19
    lda a:$0000
    expect $19, "$0000 after a write to $1800"
    store $1FFF, $19
    lda a:$07FF
    expect $19, "$07FF after a write to $1FFF"
    jmp Done
