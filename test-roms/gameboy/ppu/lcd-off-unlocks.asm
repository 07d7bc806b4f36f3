; With the LCD off, video RAM and OAM can be used, whichever mode it stopped in
; Wrong: Video RAM or OAM stays locked after the LCD is switched off in mode 2 or 3
; Milestone: picture
; Needs: ppu/vram-open ppu/oam-open ppu/lcd-off-ly
; Rules: ppu.lcd-off
; Source: Pan Docs, "LCDC.7 - LCD enable"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

; For emulators only: Pan Docs warns that stopping the LCD outside VBlank may harm a console.
Main:
    FOR MODE, 2, 4
        put rLCDC, LCD_ON
        wait_line 4
        wait_mode 0
        wait_mode MODE
        put rLCDC, 0
        store TILES, $10 + MODE
        ld a, [TILES]
        expect $10 + MODE, "a byte of video RAM written and read after stopping in mode {d:MODE}"
        store OBJECTS + 2, $20 + MODE
        ld a, [OBJECTS + 2]
        expect $20 + MODE, "a byte of OAM written and read after stopping in mode {d:MODE}"
    ENDR
    jp Done
