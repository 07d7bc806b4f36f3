; VBK and SVBK read as they were written
; Wrong: VBK or SVBK does not read as it was written
; Milestone: cgb
; Needs: cgb/video-banks cgb/work-banks
; Rules: cgb.vram-bank cgb.wram-bank
; Source: Pan Docs, "FF4F - VBK" and "FF70 - SVBK"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    reads_back rVBK, $01, "VBK"
    reads_back rSVBK, $07, "SVBK"
    jp Done
