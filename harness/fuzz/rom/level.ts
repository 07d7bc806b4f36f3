import type { Arbitrary } from 'fast-check';
import { hex } from '../../../model/bits.js';
import { consoleOfModel } from '../../consoles/index.js';
import type { Failure, Level, Reproduction } from '../level.js';
import type { Comparison, ProbeComparer } from './comparer.js';
import type { Probe, ProbeGenerator } from '../../core/facets/fuzz-rom.js';
import { expectationOf } from './kit.js';

interface RomFailure<Case> extends Failure<Case> {
  readonly expected: readonly number[];
}

/** Probes in generated ROMs, for any emulator that runs a cartridge. */
export class RomLevel<Case> implements Level<Case> {
  readonly name: string;
  readonly share: number;
  readonly cases: Arbitrary<Case>;

  constructor(
    private readonly comparer: ProbeComparer,
    private readonly generator: ProbeGenerator<Case>,
  ) {
    ({ name: this.name, share: this.share, cases: this.cases } = generator);
  }

  async check(cases: readonly Case[]): Promise<(RomFailure<Case> | undefined)[]> {
    const probes = cases.map((subject) => this.generator.write(subject));
    const comparisons = await this.comparer.compare(probes);
    return comparisons.map((comparison, i) => this.judge(cases[i], probes[i], comparison));
  }

  parts(subject: Case): string[] {
    return this.generator.parts(subject);
  }

  usesUnofficial(subject: Case): boolean {
    return this.generator.usesUnofficial?.(subject) ?? false;
  }

  cuts(subject: Case): Case[] {
    return this.generator.cuts(subject);
  }

  simplifications(subject: Case): Case[] {
    return this.generator.simplifications(subject);
  }

  async reproduce({ subject, title, expected }: RomFailure<Case>, id: string): Promise<Reproduction> {
    const { frame, model } = this.comparer;
    const probe = this.generator.write(subject);
    const {
      source,
      rom,
      seconds,
      signals: kinds,
    } = frame.checkingRom(probe, expected, [
      title,
      `Made by mcycle fuzz. The expected values are those of mcycle's ${model} model, not of a console.`,
    ]);
    const signals = kinds.map((kind) => expectationOf(kind, model));
    const path = `roms/${id}${consoleOfModel(model).romExtensions[0]}`;
    const images = signals.flatMap((signal) => (signal.kind === 'screenshot' ? signal.images : []));
    return {
      listing: [...probe.notes.map((note) => `; ${note}`), ...probe.lines],
      files: {
        [path]: rom,
        [`roms/${id}.asm`]: source,
        ...Object.fromEntries(images.map((image) => [image.path, image.bytes as Uint8Array])),
      },
      test: { id, rom: { path, bytes: rom }, model, seconds, signals },
    };
  }

  private judge(
    subject: Case,
    { readings }: Probe,
    { expected, actual, fatal }: Comparison,
  ): RomFailure<Case> | undefined {
    if (!actual) {
      const status = fatal?.status === 'crash' ? 'crash' : 'timeout';
      const title = this.generator.title(subject, status === 'crash' ? 'Crash' : 'Hang');
      return { subject, expected, status, title, fatal, detail: fatal?.message ?? 'the ROM never reported' };
    }
    const wrong = [...expected.keys()].filter((i) => expected[i] !== actual[i]);
    if (wrong.length === 0) return undefined;
    const { name, fields = {} } = readings[wrong[0]];
    const bits = expected[wrong[0]] ^ actual[wrong[0]];
    const field = Object.entries(fields).find(([mask]) => bits & Number(mask))?.[1];
    return {
      subject,
      expected,
      status: 'fail',
      title: this.generator.title(subject, `Wrong ${field ?? name}`),
      detail: wrong
        .map((i) => `${readings[i].name}: expected $${hex(expected[i])}, got $${hex(actual[i])}`)
        .join('\n'),
    };
  }
}
