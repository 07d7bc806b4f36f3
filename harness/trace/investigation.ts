import { RULES } from '../../specs/rules/index.js';
import { counted } from '../core/text.js';
import type { Failure } from './comparison.js';
import { DISPATCH_LINES } from '../core/facets/trace-conventions.js';
import type { InterruptSource, TraceDescription, WrongField, Row } from '../core/facets/trace.js';
import { StepKind } from '../core/machine.js';
import { fieldDifference, Narrator } from './narrator.js';
import { type Origin, Recorder, type Step } from './recorder.js';
import type { Difference, PastStep, RuleLink, ValueOrigin } from './result.js';
import { byteText, codeFieldsOf, differing, steadyFieldsOf, wordText } from '../core/facets/trace-rows.js';

/** How far the reference runs on, to see whether an interrupt that the log took is merely early. */
const LOOK_AHEAD_STEPS = 20_000;
const MOST_MISSING_LINES = 1000;

/** Runs the reference again, watched this time, up to a difference, and works out what led to it. */
export class Investigation {
  private readonly recorder: Recorder;
  private readonly narrator: Narrator;
  private readonly explanation: string[] = [];
  private readonly origins: ValueOrigin[] = [];
  private readonly rules: (string | undefined)[] = [];
  private readonly wrong: (WrongField & { index: number })[];
  private readonly codeFields: number;

  constructor(
    private readonly description: TraceDescription,
    private readonly failure: Failure,
    private readonly context: number,
  ) {
    const { fields, pc } = description;
    const { follower, expected, logged, kind } = failure;
    const view = follower.open();
    this.recorder = new Recorder(description, view, context);
    this.narrator = new Narrator(description, view, follower.lineMap, logged.line);
    this.codeFields = codeFieldsOf(description);
    let mask = logged.mask;
    // At another address the bytes are bound to differ.
    if (expected[pc] !== logged.row[pc]) mask &= ~this.codeFields;
    if (kind === 'asleep') mask &= steadyFieldsOf(description);
    else if (kind !== 'state') mask = 0;
    const different = differing(expected, logged.row, mask);
    this.wrong = fields
      .map(({ name }, index) => ({ name, index, expected: expected[index], found: logged.row[index] }))
      .filter(({ index }) => different & (1 << index));
  }

  run(): Difference {
    const { failure, recorder, narrator, description } = this;
    const { kind, expected, logged, follower } = failure;
    const { matchedStep, rowStep } = follower;
    recorder.runTo(Math.max(matchedStep, 0));
    // Everything that the reference did between the last line that matched and this one.
    const suspects: { step: Step; loads: Origin[] }[] = [];
    for (let step = Math.max(matchedStep, 0); step < rowStep; step++) {
      const done = recorder.step(true);
      if (done.kind === StepKind.Sleep) continue;
      const loads = done.kind === StepKind.Instruction ? description.loads(done.row, recorder.reads) : [];
      suspects.push({ step: done, loads: recorder.reads.filter((read) => loads.includes(read)) });
    }
    const history = this.history();
    if (kind !== 'state') this.explainSleep(suspects.map(({ step }) => step));
    else if (this.wrong.some(({ found }) => Number.isNaN(found)))
      this.explanation.push('The line is damaged.');
    else if (matchedStep < 0) this.explainStart();
    else this.explainState(suspects);
    if (failure.remark) this.explanation.push(failure.remark);
    return {
      kind,
      text: logged.text,
      expected: narrator.state(expected, logged.mask),
      found: narrator.state(logged.row, logged.mask),
      fields: this.wrong.map(({ index, expected, found }) =>
        fieldDifference(description.fields[index], expected, found),
      ),
      history,
      explanation: this.explanation,
      doubt: failure.doubt,
      origins: this.origins,
      rules: [...new Set(this.rules)].flatMap(ruleLink),
    };
  }

  private history(): PastStep[] {
    const { follower, logged } = this.failure;
    const { history } = this.recorder;
    const dispatchLines = follower.choices.copy().get(DISPATCH_LINES);
    const mask = logged.mask & ~this.codeFields & ~(1 << this.description.pc);
    const first = Math.max(history.length - this.context, 0);
    return history.slice(first).map((step, index) => {
      const merged = dispatchLines === 'merged' && history[first + index - 1]?.kind === StepKind.Interrupt;
      const hasLine =
        step.kind === StepKind.Interrupt ? dispatchLines !== 'none' : step.kind !== StepKind.Sleep && !merged;
      return this.narrator.pastStep(step, mask, hasLine && step.step <= follower.matchedStep);
    });
  }

  private explainStart(): void {
    this.explanation.push(
      `The log does not start in the state in which the ${this.recorder.view.machine.model} starts a cartridge.`,
    );
    this.rules.push(this.description.rules.start);
    if (this.wrong.every(({ index }) => this.codeFields & (1 << index))) {
      this.explanation[0] = 'The registers are right but the code is not: the log may be of another ROM.';
      this.rules.pop();
    }
  }

  private explainSleep(steps: Step[]): void {
    const { kind, sleptCycles = 0 } = this.failure;
    const { system, rules } = this.description;
    const last = steps.find((step) => step.kind === StepKind.Instruction);
    const length = counted(sleptCycles, system.cycleName);
    const sentences = {
      hung: `The reference never runs another instruction${last ? ` after ${this.narrator.mention(last)}` : ''}, but the log goes on.`,
      asleep: 'The CPU is asleep here, so nothing in it should change.',
      overslept: `The reference wakes after ${length}, but the log is still asleep.`,
      sleepless: `The reference sleeps for ${length} before this line. The log has lines for its other sleeps, and none for this one.`,
    };
    this.explanation.push(sentences[kind as keyof typeof sentences]);
    this.rules.push(
      (kind === 'hung' && last && this.description.ruleFor(last.row, [], last.row)) || rules.sleep,
    );
    if (kind === 'asleep') return;
    this.explanation.push(`In the reference, ${this.recorder.view.interruptState()}.`);
    const dispatch = steps.find((step) => step.kind === StepKind.Interrupt);
    if (dispatch) this.tellRequest(this.recorder.view.interruptAt(dispatch.target ?? 0), dispatch);
  }

  private explainState(suspects: { step: Step; loads: Origin[] }[]): void {
    const { description, recorder, narrator, wrong } = this;
    const { pc, code, fields } = description;
    const dispatch = suspects.find(({ step }) => step.kind === StepKind.Interrupt)?.step;
    const instruction = suspects.findLast(({ step }) => step.kind === StepKind.Instruction);
    const elsewhere = wrong.some(({ index }) => index === pc);
    const taken = elsewhere ? recorder.view.interruptAt(this.failure.logged.row[pc]) : undefined;
    if (elsewhere && !taken && this.explainMissingLines(suspects[0]?.step.row)) return;
    if (dispatch && (elsewhere || !instruction)) return this.explainMissedInterrupt(dispatch, taken);
    const stack = wrong.find(({ name }) => name === 'SP');
    // On the 6502, only an interrupt pushes three bytes. Its handler may have jumped on already.
    if (stack && (taken || (elsewhere && stack.expected - stack.found === 3)))
      return this.explainStrayInterrupt(taken, instruction?.step);

    const wrongCode = wrong.filter(({ index }) => this.codeFields & (1 << index));
    if (wrongCode.length > 0) this.explanation.push('The bytes at PC differ.');
    for (const { index, expected, found } of wrongCode) {
      this.tellOrigin(recorder.origin((this.failure.expected[pc] + index - code) & 0xffff, expected), found);
    }
    const registers = wrong.filter((field) => !wrongCode.includes(field));
    for (const { index, expected, found } of registers) {
      const { address } = fields[index];
      if (address !== undefined) this.tellOrigin(recorder.origin(address, expected), found);
    }
    const own = registers.filter(({ index }) => fields[index].address === undefined);
    if (!instruction || own.length === 0) return;

    const { step, loads } = instruction;
    this.explanation.push(
      `The last instruction was ${narrator.mention(step)}${dispatch ? ', next to an interrupt' : ''}.`,
    );
    const values = own.filter(({ index }) => !fields[index].drifts);
    const kept = dispatch ? [] : values.filter(({ index, expected }) => step.row[index] === expected);
    if (kept.length > 0)
      this.explanation.push(
        `In the reference it does not change ${kept.map(({ name }) => name).join(' or ')}.`,
      );
    if (values.length > 0) this.explainLoads(loads, values);
    const between = values.length === 0 && (dispatch || this.failure.follower.hasSlept);
    this.rules.push(
      between
        ? description.rules[dispatch ? 'interrupt' : 'sleep']
        : description.ruleFor(step.row, own, this.failure.expected),
    );
  }

  /** Some loggers leave out lines, such as those below $0100. Then the reference soon reaches the log's state. */
  private explainMissingLines(before: Row | undefined): boolean {
    const { pc } = this.description;
    const { follower, logged, expected } = this.failure;
    const steady = logged.mask & steadyFieldsOf(this.description);
    const registers = steady & ~this.codeFields & ~(1 << pc);
    // A jump that went wrong, or never happened, changes no register on its way.
    if (!before || [before, expected].some((row) => differing(row, logged.row, registers) === 0))
      return false;
    const view = follower.open();
    for (let step = 0; step < follower.rowStep; step++) view.step();
    const state = expected.slice();
    const places: number[] = [];
    for (let step = 0; step < MOST_MISSING_LINES; step++) {
      view.capture(state);
      if (differing(state, logged.row, steady) === 0) {
        const [low, high] = [Math.min(...places), Math.max(...places)].map(wordText);
        this.explanation.push(
          `${counted(places.length, 'line is', 'lines are')} missing here: the reference reaches the log's state after running ${low === high ? `$${low}` : `$${low} to $${high}`}. Log every instruction, whatever its address.`,
        );
        return true;
      }
      if (view.step() === StepKind.Instruction) places.push(state[pc]);
    }
    return false;
  }

  /** If a wrong register holds one of the bytes loaded, the other loads are not to blame. */
  private explainLoads(loads: Origin[], wrong: WrongField[]): void {
    const into = (load: Origin): WrongField | undefined =>
      wrong.find(({ expected }) => expected === load.value);
    const direct = loads.filter(into);
    for (const load of direct.length > 0 ? direct : loads) this.tellOrigin(load, into(load)?.found);
  }

  private explainMissedInterrupt(dispatch: Step, taken: InterruptSource | undefined): void {
    const source = this.recorder.view.interruptAt(dispatch.target ?? 0);
    const instead = taken ? `takes the ${taken.name} interrupt` : 'does not follow';
    const what = source ? `takes the ${source.name} interrupt` : 'has its interrupt cancelled';
    const place = `from $${wordText(dispatch.row[this.description.pc])} to $${wordText(dispatch.target ?? 0)}`;
    if (source && source.name === taken?.name) this.explanation.push(`The reference also ${what}, ${place}.`);
    else this.explanation.push(`The reference ${what} here, ${place}; the log ${instead}.`);
    const { rules, interruptRuleAfter } = this.description;
    const before = this.recorder.history.findLast(({ step }) => step < dispatch.step);
    if (!source) this.rules.push(rules.cancelled);
    else if (taken && taken.name !== source.name) this.rules.push(rules.priority);
    else this.rules.push((!taken && before && interruptRuleAfter(before.row)) || rules.interrupt);
    this.tellRequest(source, dispatch);
  }

  private explainStrayInterrupt(taken: InterruptSource | undefined, last: Step | undefined): void {
    const { recorder, description } = this;
    const { view } = recorder;
    this.explanation.push(
      `The log takes ${taken ? `the ${taken.name}` : 'an'} interrupt here. The reference does not: ${view.interruptState()}.`,
    );
    this.tellRequest(taken);
    // The instruction that held it back may be the one before: a DI that acts late, or one with no line of its own.
    const earlier = last && recorder.history.findLast(({ step }) => step < last.step);
    const [rule, earlierRule] = [last, earlier].map(
      (step) => step && description.interruptRuleAfter(step.row),
    );
    this.rules.push(
      this.failure.follower.choices.has(DISPATCH_LINES, 'merged')
        ? (earlierRule ?? rule)
        : (rule ?? earlierRule),
    );
    const { cycles } = view.machine;
    for (let steps = 0; steps < LOOK_AHEAD_STEPS; steps++) {
      const { kind, target = 0, cycle } = recorder.step(false);
      if (kind !== StepKind.Interrupt || (taken && view.interruptAt(target)?.name !== taken.name)) continue;
      this.explanation.push(
        `It takes that interrupt ${counted(cycle - cycles, description.system.cycleName)} later.`,
      );
      return;
    }
  }

  /** A dispatch withdraws the request that caused it, so then the change before that is the one to tell. */
  private tellRequest(source: InterruptSource | undefined, dispatch?: Step): void {
    const [last] = source ? this.recorder.signalsOf(source.address, source.mask) : [];
    const signal =
      last?.rule === this.description.rules.interrupt && last.during === dispatch ? last.earlier : last;
    if (!source || !signal) return;
    const text = `The last change to the ${source.name} request before that:`;
    this.origins.push({ address: source.address, text, events: [this.narrator.signal(signal)] });
    this.rules.push(signal.rule);
  }

  /** `found` is what the log has in its place, if that is known. */
  private tellOrigin(origin: Origin, found: number | undefined): void {
    const { source, store, lost, signals, value, address } = origin;
    const bits = found === undefined ? 0xff : found ^ value;
    this.origins.push(this.narrator.origin(origin, bits));
    this.rules.push(source.rule, ...signals.filter(({ mask }) => mask & bits).map(({ rule }) => rule));
    if (found === undefined) return;
    if (source.unused && bits & source.unused.mask) this.rules.push(source.unused.rule);
    if (found === lost?.value) this.rules.push(lost.rule);
    if (source.kind !== 'memory') return;
    const yours = `The log's $${byteText(found & 0xff)} is`;
    if (found === lost?.value)
      this.explanation.push(`${yours} from a write that should not have reached $${wordText(address)}.`);
    else if (found === store?.replaced) {
      this.explanation.push(
        `${yours} what $${wordText(address)} held before its last write, which may have gone astray.`,
      );
    }
  }
}

function ruleLink(id: string | undefined): RuleLink[] {
  const rule = RULES.find((known) => known.id === id);
  return rule
    ? [{ id: rule.id, title: rule.title, statement: rule.statement, url: rule.sources[0]?.url }]
    : [];
}
