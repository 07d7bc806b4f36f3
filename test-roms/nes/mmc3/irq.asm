; The MMC3's counter interrupts the CPU while the PPU renders
; Wrong: The MMC3's scanline counter causes no IRQ
; Stuck: The MMC3's IRQ stops the emulator or derails the program
; Milestone: mappers
; Needs: mmc3/present ppu/vblank-rendering ppu/frame-length
; Rules: nes.mapper.mmc3-irq
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    store_word IrqHandler, .irq
    start_counter 20
    cli
    delay 70000
    lda #0
    jmp .report
.irq
    lda #1
.report
    expect_count 1, "the number of IRQs awaited in two frames with a latch of 20"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
