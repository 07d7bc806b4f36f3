; $4015 reports on the APU
; Wrong: There is no APU, or $4015 shows nothing of it
; Stuck: There is no APU: using its registers stops the emulator
; Milestone: sound
; Needs: memory/sound-writes
; Rules: nes.apu.status
; Source: NESdev wiki, "APU"
; Absent: yes

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store SND_CHN, $0F
    lda SND_CHN :: sta $10
    FOR CHANNEL, 4
        set_up CHANNEL
        note CHANNEL, LENGTH_254
    ENDR
    lda SND_CHN :: eor $10 :: sta $11
    raise_frame_irq
    lda SND_CHN :: eor $10 :: ora $11
    expect_not 0, "the change in $4015 after four notes began and the frame counter ran"
    jmp Done
