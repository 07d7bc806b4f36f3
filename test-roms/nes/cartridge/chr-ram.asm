; A cartridge with no CHR ROM has 8 KiB of CHR RAM
; Wrong: A cartridge with no CHR ROM does not have 8 KiB of CHR RAM
; Stuck: A cartridge with no CHR ROM does not get CHR RAM
; Milestone: memory
; Needs: cartridge/chr-rom
; Rules: nes.mapper.nrom nes.cartridge.header
; Source: NESdev wiki, "INES"

DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $0100, $11
    mark_ppu $0500, $22
    mark_ppu $0900, $33
    mark_ppu $1100, $44
    mark_ppu $1FFE, $55
    expect_ppu $0100, $11, "afterwards"
    expect_ppu $0500, $22, "afterwards"
    expect_ppu $0900, $33, "afterwards"
    expect_ppu $1100, $44, "afterwards"
    expect_ppu $1FFE, $55, "afterwards"
    jmp Done
