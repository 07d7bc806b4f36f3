; A frame is 262 lines of 341 dots
; Wrong: A frame is not 262 lines of 341 dots
; Milestone: timing
; Needs: cycles/implied cycles/immediate cycles/zero-page cycles/absolute cycles/branch-taken cycles/jmp
; Needs: cycles/jsr-rts ppu/frame-length
; Rules: nes.ppu.frame
; Source: NESdev wiki, "Cycle reference chart"

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"

Main:
    at_nmi
    lda PPUSTATUS
    cycles_until_nmi
    ; The read took 4 cycles. The NMIs at both ends cancel out.
    expect_word_between Count, 29777 - 20, 29777 + 20, "the number of cycles from one NMI to the next, less 4,"
    jmp Done
