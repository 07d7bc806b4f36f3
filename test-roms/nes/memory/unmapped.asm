; Nothing is at $4018-$5FFF
; Wrong: A write to $4018-$5FFF changes RAM
; Stuck: An access to $4018-$5FFF, where nothing answers, stops the emulator
; Milestone: memory
; Needs: memory/ram
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"

Main:
    store $0018, $12
    store $4018, $34
    lda $4018 :: lda a:$0018
    expect $12, "$0018 after a write to $4018"
    store $001F, $12
    store $401F, $34
    lda $401F :: lda a:$001F
    expect $12, "$001F after a write to $401F"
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
