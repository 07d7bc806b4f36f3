; There is no NMI while bit 7 of PPUCTRL is clear
; Wrong: NMI comes though bit 7 of PPUCTRL is clear
; Stuck: NMI comes though bit 7 of PPUCTRL is clear
; Milestone: interrupts
; Needs: interrupts/nmi-every-frame
; Rules: nes.ppu.nmi
; Source: NESdev wiki, "NMI"

INCLUDE "include/check.inc"

Main:
    store PPUCTRL, $80
    delay 36000
    store PPUCTRL, $3F
    store_word NmiHandler, .nmi
    delay 45000
    lda #0
    jmp .report
.nmi
    lda #1
.report
    expect_count 0, "the number of NMIs with PPUCTRL = $3F"
    jmp Done
