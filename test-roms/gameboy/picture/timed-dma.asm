; OAM DMA in mid-frame changes the objects of the lines below, and only those
; Wrong: OAM DMA in mid-frame, timed by counting cycles, does not change the objects of the lines below and only those; the PPU may be running behind the CPU
; Milestone: timing
; Needs: picture/object-by-dma picture/between-lines dma/while-drawing ppu/line-rate
; Rules: dma.transfer dma.ppu-conflict
; Source: Pan Docs, "OAM DMA bus conflicts"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/dma.inc"

; page ADDRESS, LEFT: two objects, one in each half of the screen.
MACRO page
    fill \1, OBJECTS_SIZE, 0
    FOR HALF, 2
        store \1 + 4 * HALF, 16 + 56 + 32 * HALF
        store \1 + 4 * HALF + 1, 8 + \2
        store \1 + 4 * HALF + 2, SOLID_3
    ENDR
ENDM

Main:
    call Prepare
    page $C100, 40
    page $C200, 80
    put rLCDC, LCD_ON | LCD_OBJECTS
.frame
    wait_line 145
    run_dma $C100
    wait_line 1
    wait 71 * LINE_CYCLES
    run_dma $C200
    jp .frame

    expect_area 40, 56, 8, 8, "3", "the old object above line 72"
    expect_area 80, 56, 8, 8, "0", "the place of the new one there"
    expect_area 80, 88, 8, 8, "3", "the new object below line 72"
    expect_area 40, 88, 8, 8, "0", "the place of the old one there"
