import { ACCURACY_COIN, MESEN, nesRule, suite, wiki } from './nes-sources.js';
import type { Rule } from './rule.js';

/** What the 2C02 does when a program interferes with it in the middle of a line. */
export const NES_PPU_PIPELINE_RULES: readonly Rule[] = [
  nesRule({
    id: 'nes.ppu.mask-delay',
    title: '$2001 takes two dots to arrive',
    statement:
      "After a write to `$2001`, two more dots are rendered with the old layers. AccuracyCoin measures two or three, by the alignment of the clocks, and the NESdev wiki says three or four; two is the figure for the model's alignment. The model lets greyscale and emphasis act at once, which no test checks.",
    sources: [ACCURACY_COIN, wiki('PPU registers')],
    evidence: ['accuracycoin/pipeline/serial-input'],
  }),
  nesRule({
    id: 'nes.ppu.address-delay',
    title: '$2006 takes three dots to arrive',
    statement:
      "Three dots run between the second write to `$2006` and the copy of t to v. The figure is Mesen's; AccuracyCoin allows a range that includes it.",
    sources: [MESEN, ACCURACY_COIN],
    evidence: ['accuracycoin/pipeline/hybrid-address'],
  }),
  nesRule({
    id: 'nes.ppu.flag-timing',
    title: 'The bits of $2002 are read at different moments',
    statement:
      "The VBlank flag is latched as the CPU's read begins, but the two sprite flags are taken as it ends, a dot later. So one read can see the sprite flags cleared and VBlank still set. A sprite flag rises on the dot after its cause; that latch is inferred from AccuracyCoin's timings.",
    sources: [ACCURACY_COIN],
    evidence: ['accuracycoin/sprites/flag-timing'],
  }),
  nesRule({
    id: 'nes.ppu.video-bus',
    title: "The PPU's address and data share pins",
    statement:
      'A fetch takes two dots. The first puts the low byte of the address in a latch outside the PPU, and the second reads with that byte and the high bits of the moment. If v changes in between, the address is half old and half new. If `$2007` reads on a first dot, the latch takes the last byte fetched instead. On a console that case is analogue and can oscillate; the model takes its first value.',
    sources: [ACCURACY_COIN, wiki('PPU rendering')],
    evidence: ['accuracycoin/pipeline/read-during-address'],
  }),
  nesRule({
    id: 'nes.ppu.data-port',
    title: '$2007 reaches memory after the CPU has finished',
    statement:
      "The read behind `$2007` happens on the fourth dot after the CPU's cycle ends, so a second read on the very next cycle still gets the old buffer. During rendering the renderer has the address lines, and the buffer takes whatever it fetches on that dot. That a write then lands at the renderer's address, and that the palette is out of reach, is inferred from the same circuit.",
    sources: [ACCURACY_COIN],
    evidence: ['accuracycoin/pipeline/2007-every-dot', 'nes/dmc_dma_during_read4/double*'],
  }),
  nesRule({
    id: 'nes.ppu.background-shifters',
    title: 'The background shifters stand still with rendering off',
    statement:
      'They keep their pixels while rendering is off, and show them when it resumes. Each shift brings in a 0 for the low plane and a 1 for the high one, which the next tile normally replaces; if rendering is off for that reload, they are drawn as colour 2.',
    sources: [ACCURACY_COIN],
    evidence: ['accuracycoin/pipeline/{serial-input,stale-background}'],
  }),
  nesRule({
    id: 'nes.ppu.sprite-shifters',
    title: 'Sprites wait on a counter, then shift',
    statement:
      'Each of eight units counts its X down on dots 1-256, even with rendering off, and then shifts out its pixels, but only with rendering on. Dot 339 sets the units counting. If rendering is off on that dot, they shift out as soon as it resumes, wherever the beam is.',
    sources: [ACCURACY_COIN, wiki('PPU rendering')],
    evidence: ['accuracycoin/pipeline/stale-*'],
  }),
  nesRule({
    id: 'nes.ppu.sprites-on-line-0',
    title: 'Left-over sprites can show on line 0',
    statement:
      "A sprite's range is checked again as its pattern is fetched, with the sprite size of that moment. The pre-render line searches for nothing, but fetches whatever secondary OAM still holds, as if it were line 5. On a frame that drops a dot, the units start counting a dot late, so each puts its first pixel in column 0. That the other seven stay in place is inferred.",
    sources: [ACCURACY_COIN],
    evidence: ['accuracycoin/pipeline/sprites-on-line-0'],
  }),
  nesRule({
    id: 'nes.ppu.oam-read',
    title: '$2004 shows the sprite search',
    statement:
      "During rendering, `$2004` gives the byte that OAM last moved: `$FF` on dots 1-64, each byte examined on dots 65-256, then secondary OAM as each sprite is fetched, with its X five times, and from dot 321 secondary OAM's first byte. Once secondary OAM is full or the search is over, the even dots of the search show secondary OAM.",
    sources: [ACCURACY_COIN, wiki('PPU sprite evaluation')],
    evidence: ['accuracycoin/pipeline/2004-every-dot', 'accuracycoin/sprites/2004'],
  }),
  nesRule({
    id: 'nes.ppu.misaligned-oam',
    title: 'The search starts wherever $2003 points',
    statement:
      "The first byte examined is taken for a Y, and its sprite counts as sprite 0. A Y that is out of range moves the pointer to the next multiple of 4. A copied sprite's fourth byte goes through the same comparison, and if it is out of range the pointer, having stepped by one, drops its low two bits.",
    sources: [ACCURACY_COIN, wiki('PPU sprite evaluation')],
    evidence: ['accuracycoin/sprites/{misaligned-oam,first-is-zero}', 'accuracycoin/pipeline/2004-every-dot'],
  }),
  nesRule({
    id: 'nes.ppu.oam-corruption',
    title: 'Starting to render can copy a row of OAM',
    statement:
      'OAM is 32 rows of eight bytes. As the pre-render line begins, the row that `$2003` points at is copied to row 0, or, if rendering was last switched off in mid-line, to the row numbered by the address that secondary OAM had then. That these are one mechanism is inferred. AccuracyCoin says that resuming in mid-picture copies the row too, but does not test it; the model spares OAM then, since `5.Emulator` relies on that.',
    sources: [ACCURACY_COIN, wiki('PPU registers'), suite('sprite_overflow_tests')],
    evidence: ['accuracycoin/sprites/oam-corruption'],
  }),
];
