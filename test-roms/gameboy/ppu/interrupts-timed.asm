; The STAT interrupt comes on time, even if the program never looks at the PPU
; Wrong: A STAT interrupt that is set up in mid-frame does not come on its line while the program runs NOPs; the PPU may be running behind the CPU
; Milestone: timing
; Needs: ppu/lyc-chain ppu/hblank-interrupt-mode ppu/oam-interrupt-mode ppu/line-rate interrupts/vector-stat
; Rules: ppu.lyc ppu.stat.hblank ppu.stat.line-start
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"

; taken_on LINE, "what was written": the handler leaves LY in C.
MACRO taken_on
    ld c, 0
    put rIF, 0
    ei
    wait 4 * LINE_CYCLES
    di
    ld a, c
    expect_count \1, "LY in the handler after ", \2
    meaning 0, "it was not called"
ENDM

Main:
    put rIE, INT_STAT
    put rLYC, 12
    put rLCDC, LCD_ON
    wait_line 10
    put rSTAT, STAT_ON_MATCH
    taken_on 12, "setting STAT bit 6 on line 10, with LYC = 12,"
    wait_line 20
    put rLYC, 22
    taken_on 22, "writing 22 to LYC on line 20"
    wait_line 30
    wait_mode 3
    put rSTAT, STAT_ON_MODE_2
    taken_on 31, "setting STAT bit 5 in mode 3 of line 30"
    wait_line 40
    put rSTAT, STAT_ON_MODE_0
    taken_on 40, "setting STAT bit 3 as line 40 begins"
    jp Done

    handler INT_STAT
    ldh a, [rLY]
    ld c, a
    ret
