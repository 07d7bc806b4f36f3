; OAM DMA from a routine in high RAM, which waits twice as long as it must unless a check defines DMA_LAPS.
; Include this after memory.inc.

IF !DEF(DMA_LAPS)
    DEF DMA_LAPS EQU 80
ENDC
DEF hRunDma EQU $FF80
DEF FIRST_NUMBER EQU $21

; run_dma SOURCE
MACRO run_dma
    copy hRunDma, RunDma, RunDma.end - RunDma
    ld a, HIGH(\1)
    call hRunDma
ENDM

; number_page ADDRESS: its bytes count up from FIRST_NUMBER.
MACRO number_page
    ld hl, \1
    ld a, FIRST_NUMBER
.next\@
    ld [hl], a
    inc a
    inc l
    jr nz, .next\@
ENDM

; numbered_bytes: the same, in ROM.
MACRO numbered_bytes
    FOR INDEX, OBJECTS_SIZE
        db FIRST_NUMBER + INDEX
    ENDR
ENDM

; expect_numbered INDEX...: those bytes of OAM came from a numbered page.
MACRO expect_numbered
    REPT _NARG
        ld a, [OBJECTS + \1]
        expect FIRST_NUMBER + \1, "byte \1 of OAM"
        SHIFT
    ENDR
ENDM

RunDma:
    ldh [rDMA], a
    ld a, DMA_LAPS
.wait
    dec a
    jr nz, .wait
    ret
.end
