; Writes do not change CHR ROM
; Wrong: A write through PPUDATA changes CHR ROM
; Stuck: A write to CHR ROM stops the emulator
; Milestone: mappers
; Needs: cartridge/chr-rom
; Rules: nes.mapper.nrom nes.ppu.memory
; Source: NESdev wiki, "PPU memory map"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $0400, $34
    expect_ppu $0400, $12, "after $34 was written to it"
    jmp Done

SECTION "Data", CHR[$0400]
    db $12, $12
