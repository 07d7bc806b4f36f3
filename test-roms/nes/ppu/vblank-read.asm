; Reading PPUSTATUS clears the VBlank flag
; Wrong: Reading PPUSTATUS does not clear the VBlank flag, or it is set again on every dot of blanking
; Milestone: interrupts
; Needs: ppu/vblank
; Rules: nes.ppu.vblank
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"

; One read that finds it clear is enough, since an emulator may set it again and again: ppu/vblank-once tells that.
Main:
    wait_vblank
    lda PPUSTATUS
    delay 1286
    and PPUSTATUS
    and PPUSTATUS
    and PPUSTATUS
    expect_clear $80, "bit 7 of $2002, in each of the next four reads of that blanking,"
    jmp Done
