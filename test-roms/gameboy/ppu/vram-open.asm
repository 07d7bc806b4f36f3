; Video RAM can be used in modes 0, 1 and 2
; Wrong: With the LCD on, video RAM is out of reach outside mode 3
; Milestone: picture
; Needs: ppu/mode-order ppu/mode-vblank memory/video-ram
; Rules: ppu.vram-lock
; Source: Pan Docs, "Accessing VRAM and OAM"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    ld hl, TILES
    put rLCDC, LCD_ON
    wait_line 4
    wait_mode 3
    wait_mode 0
    ld [hl], $11
    ld a, [hl]
    expect $11, "a byte written and read in mode 0"
    ld bc, 10 << 8 | $22
    ld de, rLY
.line
    ld a, [de]
    cp b
    jr nz, .line
    ld [hl], c
    ld a, [hl]
    expect $22, "a byte written and read in mode 2"
    wait_line 146
    ld [hl], $33
    ld a, [hl]
    expect $33, "a byte written and read in mode 1"
    jp Done
