; RAM repeats every 2 KiB, and the PPU's registers every 8 bytes
; Wrong: A mirror of RAM or of the PPU's registers is wrong
; Milestone: memory
; Needs: memory/ram-mirror-read memory/ram-mirror-write memory/ppu-mirrors ppu/read-delay
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"

Main:
    store $0234, $12
    lda $0A34
    expect $12, "$0A34 after a write to $0234"
    store $1A34, $34
    lda $0234
    expect $34, "$0234 after a write to $1A34"
    store $3FFE, $21, $00
    store $200F, $56
    peek_ppu $2100
    expect $56, "PPU $2100 after writes to $3FFE and $200F"
    jmp Done
