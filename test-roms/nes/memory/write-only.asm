; Reading a write-only register, or writing PPUSTATUS, is harmless
; Wrong: Reading a write-only register, or writing PPUSTATUS, changes RAM
; Stuck: Reading a write-only register, or writing PPUSTATUS, stops the emulator
; Milestone: memory
; Needs: instructions/*
; Rules: nes.bus.open nes.ppu.open-bus
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"

Main:
    store $10, $12
    lda PPUCTRL :: lda PPUMASK :: lda OAMADDR :: lda PPUSCROLL :: lda PPUADDR
    FOR REGISTER, $4000, $4015
        lda REGISTER
    ENDR
    store PPUSTATUS, 0
    lda $10
    expect $12, "$0010 afterwards"
    jmp Done
