; The VBlank flag is set whatever PPUCTRL and PPUMASK hold
; Wrong: The VBlank flag is not set while rendering is on
; Milestone: interrupts
; Needs: ppu/vblank-once
; Rules: nes.ppu.vblank
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"

Main:
    store PPUMASK, %00011110
    wait_vblank
    wait_vblank
    expect_set $80, "bit 7 of $2002 after a long wait"
    jmp Done
