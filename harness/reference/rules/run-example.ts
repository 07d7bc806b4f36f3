import { hex } from '../../../model/bits.js';
import { targetNamed } from '../../consoles/facets/assembler.js';
import { Debugger } from '../../debugger/debugger.js';
import { ASLEEP, recordFrameMap } from '../../debugger/frame-map.js';
import { complete, run } from '../../debugger/motion.js';
import { accessName, recordCycles, type Cycle } from '../../debugger/recording.js';
import { Access } from '../../core/machine.js';
import { encodePng } from '../../files/png.js';
import { counted } from '../../core/text.js';
import { runsOf, type CycleFigure, type Figure, type LineFigure } from '../../core/figure.js';
import type { Example } from './examples.js';

export interface ExampleRun {
  /** The address of the label `Show`. */
  readonly start: number;
  readonly figures: readonly Figure[];
  /** Measured at the label `Done`. */
  readonly results: readonly { readonly expression: string; readonly value: string }[];
}

interface Probe {
  readonly name: string;
  readonly wire: boolean;
  read(): number;
  print(value: number): string;
}

/** Well within what the workbench allows a link. */
const FRAMES_TO_LABEL = 120;
/** The first frame after the LCD is switched on is not a usual one. */
const FRAMES_TO_SETTLE = 3;

/** Assembles an example and runs it under the debugger. */
export function runExample(example: Example): ExampleRun {
  const { rom, labels } = targetNamed(example.system).assemble(example.source, {
    file: `${example.name}.asm`,
  });
  const session = new Debugger(rom, { labels, model: example.model });
  const reach = (label: string): void => {
    const place = session.expressions.place(label);
    if (session.machine.pc !== place.address && complete(run(session, FRAMES_TO_LABEL, place)) === 'limit')
      throw new Error(`the example ${example.name} does not reach ${label}`);
  };
  const figures: Figure[] = [];
  reach('Show');
  const start = session.machine.pc;
  if (example.cycles.length > 0) figures.push(drawCycles(session, example));
  if (example.expected.length > 0) reach('Done');
  const results = example.expected.map(({ expression }) => {
    const { read, print } = probe(session, expression);
    return { expression, value: print(read()).replace(/^[\dA-F]{2,}$/, '$$$&') };
  });
  if (example.lines.length > 0 || example.screen) complete(run(session, FRAMES_TO_SETTLE));
  if (example.lines.length > 0) figures.push(drawLines(session, example));
  if (example.screen) {
    const { width, height } = session.info;
    const png = encodePng({ width, height, pixels: session.machine.screen() }).toString('base64');
    figures.push({ kind: 'screen', title: 'The screen', width, height, png });
  }
  return { start, figures, results };
}

/** An expression of the debugger's. A comparison or a flag is a wire. */
function probe({ expressions, machine }: Debugger, expression: string, name = expression): Probe {
  const bits = machine.registers.find((register) => register.name === expression.toLowerCase())?.bits;
  const wire = bits === 1 || /[=!]=/.test(expression);
  const digits = wire ? 1 : bits === 16 || expression.startsWith('{') ? 4 : 2;
  return { name, wire, read: () => expressions.value(expression), print: (value) => hex(value, digits) };
}

/** One of the logic analyser's signals, `DOT`, or an expression with an optional `NAME = ` before it. */
function signalProbe(session: Debugger, signal: string): Probe {
  const { info, inspector } = session;
  if (signal === 'DOT') return { ...probe(session, signal), print: String };
  const index = info.signals.findIndex(({ name }) => name === signal);
  if (index < 0) {
    const [name, expression] = signal.split(' = ');
    return expression ? probe(session, expression, name) : probe(session, name);
  }
  const { format } = info.signals[index];
  const sample = inspector.sampleSignals.bind(inspector);
  const print = (value: number): string => {
    if (format === 'mode') return info.modes[value].name.replace(/^(\d) .*|^LCD /, '$1');
    return typeof format === 'number' ? hex(value, format) : String(value);
  };
  return { name: signal, wire: format === undefined, read: () => sample()[index], print };
}

function drawCycles(session: Debugger, { before, cycles: ranges, marked, signals }: Example): CycleFigure {
  const { inspector, info } = session;
  const probes = signals.map((signal) => signalProbe(session, signal));
  // The recorder keeps whatever the inspector samples.
  inspector.sampleSignals = () => probes.map(({ read }) => read());
  const recorded = recordCycles(session, before, ranges[ranges.length - 1][1]);
  let number = 0;
  const cycles = recorded.map((cycle, index) => {
    const { access, address, data, stalled } = cycle;
    const isOnBus = access !== Access.Idle && access !== Access.Sleep;
    number += stalled + 1;
    return {
      number,
      ...(marked.includes(number) && { marked: true }),
      step: stepText(cycle),
      first: index === 0 || beginsStep(cycle, recorded[index - 1]),
      access: accessName(cycle),
      ...(isOnBus && { address, data }),
      values: probes.map(({ print }, row) => print(cycle.signals[row])),
    } as const;
  });
  return {
    kind: 'cycles',
    title: `From ${before > 0 ? `${counted(before, info.cycleName)} before ` : ''}the program's label Show`,
    unit: info.cycleName,
    signals: probes.map(({ name, wire }) => ({ name, wire })),
    cycles: cycles.filter((cycle) => ranges.some(([from, to]) => cycle.number >= from && cycle.number <= to)),
  };
}

function stepText({ access, step }: Cycle): string {
  return access === Access.DmaRead || access === Access.DmaWrite ? 'DMA' : step.text;
}

/** A sleep is many steps, and is drawn as one. */
function beginsStep(cycle: Cycle, previous: Cycle): boolean {
  if (stepText(cycle) !== stepText(previous)) return true;
  return cycle.step !== previous.step && cycle.access !== Access.Sleep;
}

function drawLines(session: Debugger, example: Example): LineFigure {
  const { dotsPerLine, modes } = session.info;
  const { cells } = recordFrameMap(session);
  const lines = example.lines.map(({ line, label }) => {
    // A cell is the mode as the beam reaches that dot, which is the mode of the dot before.
    const [, ...row] = cells.subarray(line * dotsPerLine, (line + 1) * dotsPerLine);
    row.push(row[row.length - 1]);
    const dots = row.map((cell, dot) => ({ mode: cell & ~ASLEEP, dot }));
    const spans = runsOf(dots, (a, b) => a.mode !== b.mode).map((span) => {
      const { name, tone } = modes[span[0].mode];
      return { mode: name, tone, start: span[0].dot, dots: span.length };
    });
    return { line, label, spans };
  });
  return {
    kind: 'lines',
    title: "The PPU's modes, in dots. STAT shows a change up to an M-cycle later.",
    dots: dotsPerLine,
    lines,
  };
}
