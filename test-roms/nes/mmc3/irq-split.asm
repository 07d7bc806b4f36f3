; An IRQ with a latch of n comes at the end of line n - 1
; Wrong: The MMC3's IRQ comes a line early or late: a latch of 40 should interrupt at the end of line 39
; Milestone: timing
; Needs: mmc3/irq-line mmc3/drawn timing/split-line
; Rules: nes.mapper.mmc3-irq
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/scanline-irq.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    set_bank 0, 0
    put_column 16, SOLID, $2000
    store_word IrqHandler, Split
    every_frame BOTH, SPRITES_AT_1000, 0, 0
    store $C000, 40
    sta $C001 :: sta $E001
    cli
    end_frame

    expect_area 66, 32, 4, 8, "K", "lines 32 to 39, with a latch of 40,"
    expect_area 66, 41, 4, 8, "W", "lines 41 to 48"

; The write falls in the first half of line 40.
Split:
    sta $E000
    wait 30
    store PPUSCROLL, 64, 0
    rti

    prg_banks 8, 8
    chr_banks 16, 1
