; PPUDATA's address wraps from $3FFF to $0000
; Wrong: PPUDATA's address does not wrap from $3FFF to $0000
; Stuck: PPUDATA's address does not wrap from $3FFF to $0000
; Milestone: memory
; Needs: ppu/address-carry cartridge/chr-ram
; Rules: nes.ppu.memory
; Source: NESdev wiki, "PPU memory map"

DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $0000, 0
    seek $3FFF
    store PPUDATA, $0F, $11, $11
    expect_ppu $0000, $11, "after three writes from $3FFF"
    jmp Done
