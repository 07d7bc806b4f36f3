; The source of VRAM DMA runs on from one bank into the next
; Wrong: The source of VRAM DMA does not run on from $3FFF to $4000, or from $CFFF to $D000
; Milestone: cgb
; Needs: cgb/dma-sources cgb/general-dma-length
; Rules: cgb.hdma.addresses cgb.hdma.sources
; Source: Pan Docs, "FF51-FF52 - HDMA1, HDMA2"
; Model: cgb

DEF CGB EQU 1
DEF CARTRIDGE_TYPE EQU $19
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"

; crosses ADDRESS, VALUE: the second of two blocks starts there.
MACRO crosses
    aim \1 - 16, $8100
    put rHDMA5, 1
    ld a, [$8110]
    expect \2, "the copy of \1"
ENDM

Main:
    store rROM_BANK, 2
    crosses $4000, $42
    put rSVBK, 3
    store $D000, $33
    crosses $D000, $33
    jp Done

SECTION "Source", ROMX[$4000], BANK[2]
    db $42
