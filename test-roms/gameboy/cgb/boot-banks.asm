; A CGB starts a game at normal speed, with video RAM bank 0, work RAM bank 1 and no VRAM DMA
; Wrong: A CGB does not start at normal speed, with video RAM bank 0, work RAM bank 1 and no VRAM DMA
; Milestone: cgb
; Needs: cgb/video-banks cgb/work-banks cgb/speed-switch cgb/general-dma-status
; Rules: boot.io
; Source: Pan Docs, "Console state after boot ROM hand-off"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"

Main:
    ldh a, [rKEY1]
    expect_bits $81, 0, "KEY1 at power-on"
    ldh a, [rHDMA5]
    expect $FF, "HDMA5 at power-on"
    store $8000, $5A
    ld [$D000], a
    put rVBK, 0
    put rSVBK, 1
    ld a, [$8000]
    expect $5A, "$8000 in bank 0, written before any bank was chosen,"
    ld a, [$D000]
    expect $5A, "$D000 in bank 1, written before any bank was chosen,"
    jp Done
