; A frame is 262 lines, at three dots a CPU cycle
; Wrong: A frame does not last about 29,781 CPU cycles
; Milestone: interrupts
; Needs: cycles/nop
; Rules: nes.ppu.frame
; Source: NESdev wiki, "PPU rendering" and "Cycle reference chart"

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/counter.inc"

; A poll could miss the flag, so the frame is ended by NMI.
MACRO hundreds_until_nmi
    store_word NmiHandler, CountOne
    store Counted, 0
    store PPUCTRL, $80
    hundreds_until Counted, $FF, 1
    store PPUCTRL, 0
    expect_word_between Count, 288, 308, "the length of a frame in hundreds of cycles, ", \1, ","
ENDM

Main:
    wait_vblank
    hundreds_until_nmi "with rendering off"
    store PPUMASK, %00001010
    wait_vblank
    hundreds_until_nmi "with rendering on"
    jmp Done
