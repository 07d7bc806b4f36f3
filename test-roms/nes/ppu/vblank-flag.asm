; The VBlank flag is cleared by reading it, and by the end of blanking
; Wrong: The VBlank flag is wrong at some point of a frame in which NMI is off
; Milestone: timing
; Needs: timing/vblank-end
; Rules: nes.ppu.vblank
; Source: NESdev wiki, "PPU registers" and "PPU rendering"

INCLUDE "include/check.inc"

MACRO expect_vblank
    lda PPUSTATUS
    expect_\1 $80, "the VBlank flag ", \2
ENDM

Main:
    ; A frame is 29,781 cycles, and blanking lasts for 2,273.
    wait_vblank
    delay 28300
    expect_vblank clear, "late in the picture"
    delay 2600
    expect_vblank set, "during blanking"
    expect_vblank clear, "when read again"
    delay 32150
    expect_vblank clear, "after a blanking in which it was not read"
    jmp Done
