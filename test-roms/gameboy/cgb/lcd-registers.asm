; On a CGB too, the LCD's registers read as they were written
; Wrong: On a CGB, one of the LCD's registers does not read as it was written
; Milestone: cgb
; Needs: ppu/lcdc-register ppu/stat-register ppu/scx-register ppu/scy-register ppu/lyc-register ppu/bgp-register ppu/obp0-register ppu/obp1-register ppu/wx-register ppu/wy-register
; Rules: ppu.registers
; Source: Pan Docs, "Hardware Registers"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"

Main:
    reads_back rLCDC, $7F, "LCDC"
    reads_back rSTAT, $78, "STAT"
    reads_back rSCY, $FF, "SCY"
    reads_back rSCX, $FF, "SCX"
    reads_back rLYC, $FF, "LYC"
    reads_back rBGP, $FF, "BGP"
    reads_back rOBP0, $FF, "OBP0"
    reads_back rOBP0 + 1, $FF, "OBP1"
    reads_back rWY, $FF, "WY"
    reads_back rWX, $FF, "WX"
    jp Done
