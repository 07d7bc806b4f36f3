; The PPU's registers begin at $2000 and end at $3FFF
; Wrong: The PPU's registers do not begin at just $2000 and end at just $3FFF
; Milestone: memory
; Needs: memory/ppu-mirrors memory/ram-mirror-write memory/sound-writes ppu/write-down ppu/read-delay
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

; steps_after ADDRESS, STEP: where PPUDATA's next byte goes, after $04 is written there.
MACRO steps_after
    store PPUCTRL, 0
    mark_ppu $2120, 1
    store \1, $04
    seek $2100
    store PPUDATA, 32, 32
    store PPUCTRL, 0
    peek_ppu $2120
    expect_count \2, "PPUDATA's step after $04 was written to \1"
ENDM

Main:
    steps_after $1FF8, 1
    steps_after $2008, 32
    steps_after $3FF8, 32
    steps_after $4000, 1
    mark_ppu $2200, 0
    seek $2200
    store $3FFF, $56, $56
    expect_ppu $2200, $56, "after writes to $3FFF"
    store $00, $12
    store PPUCTRL, 0
    lda $00
    expect $12, "$0000 after a write to $2000"
    jmp Done
