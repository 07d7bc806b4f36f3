; The palette has 28 entries of its own
; Wrong: The entries of the palette do not each keep their own colour
; Milestone: picture
; Needs: ppu/palette-read
; Rules: nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    FOR ENTRY, $3F00, $3F20
        IF ENTRY < $3F10 || ENTRY % 4
            seek ENTRY
            store PPUDATA, $20 + ENTRY % 32
        ENDC
    ENDR
    FOR ENTRY, $3F00, $3F20
        IF ENTRY < $3F10 || ENTRY % 4
            expect_entry ENTRY, $20 + ENTRY % 32, "after all were written"
        ENDC
    ENDR
    jmp Done
