; The boot ROM leaves the other LCD registers at 0
; Wrong: An LCD register is not as the boot ROM leaves it
; Milestone: picture
; Needs: ppu/registers-kept ppu/stat-register
; Rules: boot.io
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    ldh a, [rSCY]
    expect 0, "SCY at power-on"
    ldh a, [rSCX]
    expect 0, "SCX at power-on"
    ldh a, [rLYC]
    expect 0, "LYC at power-on"
    ldh a, [rWY]
    expect 0, "WY at power-on"
    ldh a, [rWX]
    expect 0, "WX at power-on"
    ldh a, [rSTAT]
    expect_bits $78, 0, "STAT at power-on"
    jp Done
