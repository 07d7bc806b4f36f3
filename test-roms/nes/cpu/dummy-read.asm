; An indexed access that crosses a page first reads from the wrong page
; Wrong: An indexed access that crosses a page makes no dummy read from the page before
; Milestone: quirks
; Needs: ppu/read-increment memory/ppu-mirrors addressing/absolute-y-carry
; Rules: 6502.addressing.page-cross 6502.bus.every-cycle
; Source: 64doc, "Absolute indexed addressing"

INCLUDE "include/check.inc"

; accesses_once INSTRUCTION: each access to PPUDATA moves its address on, so the next byte written shows them.
MACRO accesses_once
    jsr Prepare
    \#
    store PPUDATA, $5A
    peek_ppu $2001
    expect $5A, "the byte written to PPUDATA after the one access that `\#` makes to it"
ENDM

Main:
    accesses_once LDA $2000,X
    accesses_once LDA $3FFF,Y ; $3F07, a mirror of PPUDATA, on the way to $4007
    accesses_once STA $3FFF,Y
    jmp Done

Prepare:
    seek $2000
    store PPUDATA, 0, 0, 0, 0
    seek $2000
    ldx #7
    ldy #8
    rts
