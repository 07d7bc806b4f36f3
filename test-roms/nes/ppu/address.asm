; PPUADDR takes a high byte and then a low byte, and a nametable has 1,024 bytes
; Wrong: The addresses of a nametable do not each keep their own byte
; Milestone: memory
; Needs: ppu/write-increment
; Rules: nes.ppu.memory nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2000, $81
    mark_ppu $2002, $82
    mark_ppu $2004, $83
    mark_ppu $2008, $84
    mark_ppu $2010, $85
    mark_ppu $2020, $86
    mark_ppu $2040, $87
    mark_ppu $2080, $88
    mark_ppu $2100, $89
    mark_ppu $2200, $8A
    mark_ppu $23BE, $8B
    mark_ppu $23C0, $8C
    mark_ppu $23FE, $8D
    expect_ppu $2000, $81, "afterwards"
    expect_ppu $2002, $82, "afterwards"
    expect_ppu $2004, $83, "afterwards"
    expect_ppu $2008, $84, "afterwards"
    expect_ppu $2010, $85, "afterwards"
    expect_ppu $2020, $86, "afterwards"
    expect_ppu $2040, $87, "afterwards"
    expect_ppu $2080, $88, "afterwards"
    expect_ppu $2100, $89, "afterwards"
    expect_ppu $2200, $8A, "afterwards"
    expect_ppu $23BE, $8B, "afterwards"
    expect_ppu $23C0, $8C, "afterwards"
    expect_ppu $23FE, $8D, "afterwards"
    jmp Done
