; $4018-$401F, the CPU's test registers, are switched off
; Wrong: A write to $4018-$401F changes RAM
; Stuck: An access to $4018-$401F, where nothing answers, stops the emulator
; Milestone: quirks
; Needs: memory/unmapped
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
    jmp Done
