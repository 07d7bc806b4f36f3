; A read of PPUSTATUS within a dot of the start of blanking suppresses that NMI
; Wrong: A read of PPUSTATUS within a dot of the start of blanking does not suppress that NMI
; Milestone: timing
; Priority: low
; Needs: timing/frame timing/nmi-cycles
; Rules: nes.ppu.vblank-race
; Source: NESdev wiki, "PPU frame timing"
; Seconds: 0.7

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"

DEF Nmis EQU $10
DEF READS EQU 24

; With rendering off, 29,781 cycles are a frame and a dot, so each read comes a dot later. The first is some 15 dots
; early. A lost NMI saves its handler's 23 cycles, and the rest of the reads are early again.
Main:
    store Nmis, 0
    at_nmi
    store_word NmiHandler, .nmi
    ldy #READS
    wait_exactly 29781 - 13 - 12 - 2 - 3 - 5
.frame
    lda PPUSTATUS
    wait_exactly 29781 - 4 - 23 - 7
    dey
    beq .done
    jmp .frame
.done
    store PPUCTRL, 0
    lda Nmis
    expect_count READS - 1, "the number of NMIs while a read moves across that moment, by a dot a frame,"
    jmp Done
.nmi
    inc Nmis
    rti
