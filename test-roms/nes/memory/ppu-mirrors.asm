; The PPU's registers repeat every 8 bytes up to $3FFF
; Wrong: The PPU's registers do not repeat every 8 bytes up to $3FFF
; Stuck: An access to a mirror of the PPU's registers stops the emulator
; Milestone: memory
; Needs: ppu/data
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2100, 0
    store $3FFE, $21, $00
    store $200F, $56, $56
    expect_ppu $2100, $56, "after writes to $3FFE and $200F"
    mark_ppu $2200, $78
    seek $2200
    lda $3FFF
    lda $200F
    expect $78, "PPU $2200, read through $3FFF and $200F,"
    jmp Done
