; HALT ends as promptly as an interrupt stops a run of NOPs
; Wrong: VBlank does not end HALT in the M-cycle in which it would interrupt a run of NOPs
; Milestone: timing
; Needs: halt/vblank halt/wake halt/ei-halt ppu/line-length timing/reads timing/jumps timing/jump-hl timing/arithmetic-memory timing/loads interrupts/dispatch-time
; Rules: halt.wake-timing halt.wake
; Source: Mooneye, halt_ime0_nointr_timing and halt_ime1_timing2

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/line-time.inc"

DEF DISPATCH_CYCLES EQU 5

; Both are shown with 100 added, so that an early one is not negative.
Main:
    put rIE, INT_VBLANK
    put rLCDC, LCD_ON
    wait_line 143
    handler_time 144, wait 2 * LINE_CYCLES
    sub 100
    ld d, a
    handler_time 144, halt
    sub d
    expect_count 100, "the M-cycle in which the handler starts after HALT, if it is 100 after NOPs,"
    put rIF, 0
    halt
    time_in_line 144
    sub d
    expect_count 100 - DISPATCH_CYCLES, "the M-cycle in which the program goes on with IME clear, if the handler's is 100,"
    jp Done
