; VRAM DMA never writes beyond $9FFF
; Wrong: VRAM DMA that runs past $9FFF writes to cartridge RAM, or loses the block before the end
; Stuck: VRAM DMA that runs past $9FFF stops the emulator
; Milestone: cgb
; Needs: cgb/hblank-dma cartridge/mbc5-ram
; Rules: cgb.hdma.addresses
; Source: Pan Docs, "FF53-FF54 - HDMA3, HDMA4"
; Model: cgb

DEF CGB EQU 1
DEF CARTRIDGE_TYPE EQU $1B
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/vram-dma.inc"

; overruns HDMA5, "which kind": two blocks, from the last of video RAM.
MACRO overruns
    store $9FFF, UNTOUCHED_BYTE
    ld [$A000], a
    aim $C100, $9FF0
    IF \1 & $80
        put rLCDC, LCD_ON
        wait_line 10
        wait_mode 3
    ENDC
    put rHDMA5, \1
    IF \1 & $80
        wait_line 145
    ENDC
    ld a, [$9FFF]
    expect $10, "$9FFF after ", \2
    ld a, [$A000]
    expect UNTOUCHED_BYTE, "$A000 after ", \2
ENDM

Main:
    store rRAM_ENABLE, RAM_ON
    overruns $01, "general DMA"
    overruns $81, "HBlank DMA"
    jp Done
