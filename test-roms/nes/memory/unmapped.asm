; Nothing is at $4020-$5FFF
; Wrong: A write to $4020-$5FFF changes RAM
; Stuck: An access to $4020-$5FFF, where nothing answers, stops the emulator
; Milestone: memory
; Needs: memory/ram
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"

Main:
    store $4020, $34
    lda $4020
    store $0200, $12
    store $4200, $34
    lda $4200 :: lda a:$0200
    expect $12, "$0200 after a write to $4200"
    store $0000, $12
    store $5000, $34
    lda $5000 :: lda a:$0000
    expect $12, "$0000 after a write to $5000"
    store $07FF, $12
    store $5FFF, $34
    lda $5FFF :: lda a:$07FF
    expect $12, "$07FF after a write to $5FFF"
    jmp Done
