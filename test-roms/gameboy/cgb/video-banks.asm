; VBK bit 0 chooses one of two banks of video RAM
; Wrong: VBK bit 0 does not choose one of two banks of video RAM
; Milestone: cgb
; Needs: memory/video-ram
; Rules: cgb.vram-bank
; Source: Pan Docs, "FF4F - VBK"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    FOR NUMBER, 2
        put rVBK, NUMBER
        store $8000, $10 + NUMBER
        ld [$9FFF], a
    ENDR
    FOR NUMBER, 4
        put rVBK, NUMBER
        ld a, [$8000]
        expect $10 + NUMBER % 2, "$8000 with VBK = {d:NUMBER}"
        ld a, [$9FFF]
        expect $10 + NUMBER % 2, "$9FFF with VBK = {d:NUMBER}"
    ENDR
    jp Done
