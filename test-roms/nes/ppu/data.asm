; PPUDATA reads back what was written to a nametable
; Wrong: PPUDATA does not read back what was written to a nametable
; Stuck: Writing or reading PPUDATA stops the emulator
; Milestone: memory
; Needs: instructions/*
; Rules: nes.ppu.memory nes.ppu.read-buffer
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"

Main:
    seek $2121
    repeat PPUDATA, 8, $5A
    seek $2121
    lda PPUDATA :: lda PPUDATA :: lda PPUDATA
    expect $5A, "the third read from $2121, after eight writes of $5A there,"
    jmp Done
