; Video RAM is out of the CPU's reach in mode 3
; Wrong: Video RAM is not locked in mode 3
; Milestone: timing
; Needs: ppu/vram-open
; Rules: ppu.vram-lock
; Source: Pan Docs, "Accessing VRAM and OAM"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    ld hl, TILES
    ld [hl], $42
    put rLCDC, LCD_ON
    wait_line 4
    wait_mode 3
    ld c, [hl]
    ld [hl], $99
    ld a, c
    expect $FF, "video RAM read in mode 3"
    wait_mode 0
    ld a, [hl]
    expect $42, "video RAM read in mode 0, after a write in mode 3"
    jp Done
