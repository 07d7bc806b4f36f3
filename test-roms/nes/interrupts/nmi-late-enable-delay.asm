; An NMI caused by enabling it in VBlank waits for one more instruction
; Wrong: An NMI caused by enabling it during vertical blanking does not come after the next instruction
; Milestone: quirks
; Needs: interrupts/nmi-late-enable
; Rules: nes.ppu.nmi 6502.interrupt.nmi-edge
; Source: NESdev wiki, "CPU interrupts"; Blargg, ppu_vbl_nmi, 04-nmi_control

INCLUDE "include/check.inc"

Main:
    wait_vblank
    store_word NmiHandler, .first
    store PPUCTRL, $80
    jmp @
.first ; Blanking has just begun, and its flag is unread.
    store_word NmiHandler, .second
    ldx #0
    ; The line falls in the store's last cycle, after the CPU has polled it.
    store PPUCTRL, 0, $80
    inx :: inx :: inx
    jmp @
.second
    txa
    expect_count 1, "the number of instructions between the write to $2000 and the handler"
    jmp Done
