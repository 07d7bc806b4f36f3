; After HALT, the handler of a mode 2, LYC or mode 1 interrupt starts 6 M-cycles into its line
; Wrong: After HALT, the handler of a mode 2, LYC or mode 1 interrupt does not start 6 M-cycles after LY changes
; Milestone: timing
; Priority: low
; Needs: ppu/oam-interrupt-mode ppu/lyc-interrupt-line ppu/mode1-interrupt-line ppu/vblank-interrupt-time halt/stat halt/wake-time
; Rules: ppu.stat.line-start ppu.lyc ppu.vblank
; Source: Mooneye, ppu/intr_2_mode3_timing, ppu/intr_1_2_timing and ppu/lcdon_timing; GBMicrotest, int_lyc_halt

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/line-time.inc"

; starts_on LINE, SOURCE, "its name"
MACRO starts_on
    put rSTAT, \2
    wait_line \1 - 1
    delay 30
    handler_time \1, halt
    expect_count 6, "the M-cycle of line \1 in which the handler of ", \3, " starts"
ENDM

Main:
    put rIE, INT_STAT
    put rLYC, 40
    put rLCDC, LCD_ON
    starts_on 20, STAT_ON_MODE_2, "mode 2"
    starts_on 40, STAT_ON_MATCH, "LYC"
    starts_on 144, STAT_ON_MODE_1, "mode 1"
    jp Done
