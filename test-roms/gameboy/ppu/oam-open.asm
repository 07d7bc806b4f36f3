; OAM can be used in modes 0 and 1
; Wrong: With the LCD on, OAM is out of reach in mode 0 or 1
; Milestone: picture
; Needs: ppu/mode-order ppu/mode-vblank memory/oam
; Rules: ppu.oam-lock
; Source: Pan Docs, "Accessing VRAM and OAM"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    ld hl, OBJECTS + 2
    put rLCDC, LCD_ON
    wait_line 4
    wait_mode 3
    wait_mode 0
    ld [hl], $11
    ld a, [hl]
    expect $11, "a byte written and read in mode 0"
    wait_line 146
    ld [hl], $33
    ld a, [hl]
    expect $33, "a byte written and read in mode 1"
    jp Done
