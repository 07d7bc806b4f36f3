; The LCD registers are separate, and drawing leaves them alone
; Wrong: An LCD register changes when another is written, or while frames are drawn
; Milestone: picture
; Needs: ppu/scy-register ppu/scx-register ppu/lyc-register ppu/bgp-register ppu/obp0-register
; Needs: ppu/obp1-register ppu/wy-register ppu/wx-register ppu/lcdc-register
; Rules: ppu.registers
; Source: Pan Docs, "Hardware Registers"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"

Main:
    FOR REGISTER, rSCY, rWX + 1
        IF REGISTER != rLY && REGISTER != rDMA
            put REGISTER, LOW(REGISTER) + $11
        ENDC
    ENDR
    put rLCDC, $F3
    wait 2 * FRAME_CYCLES
    FOR REGISTER, rSCY, rWX + 1
        IF REGISTER != rLY && REGISTER != rDMA
            ldh a, [REGISTER]
            expect LOW(REGISTER) + $11, "{REGISTER}"
        ENDC
    ENDR
    ldh a, [rLCDC]
    expect $F3, "LCDC"
    jp Done
