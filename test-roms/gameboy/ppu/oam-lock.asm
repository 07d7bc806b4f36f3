; OAM is out of the CPU's reach in modes 2 and 3
; Wrong: OAM is not locked in modes 2 and 3
; Milestone: timing
; Needs: ppu/oam-open
; Rules: ppu.oam-lock
; Source: Pan Docs, "Accessing VRAM and OAM"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

; The read in mode 2 may corrupt a row of OAM on a monochrome console, but never the first, and comes last.
Main:
    ld hl, OBJECTS
    ld [hl], $42
    put rLCDC, LCD_ON
    wait_line 4
    wait_mode 3
    ld c, [hl]
    ld [hl], $99
    ld a, c
    expect $FF, "OAM read in mode 3"
    wait_mode 0
    ld a, [hl]
    expect $42, "OAM read in mode 0, after a write in mode 3"
    wait_line 6
    ld a, [hl]
    expect $FF, "OAM read in mode 2"
    jp Done
