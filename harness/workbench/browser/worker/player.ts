import type { Lines } from '../../../debugger/commands/command.js';
import type { Debugger } from '../../../debugger/debugger.js';
import type { Motion } from '../../../debugger/motion.js';
import { type Focus, positionOf, viewOf } from '../../view.js';
import { type Emit, messageOf } from '../protocol.js';
import type { Battery } from './battery.js';

/** All in milliseconds. */
const VIEW_INTERVAL = 200;
const LONGEST_TURN = 12;
const MOST_TO_CATCH_UP = 150;
const RATE_INTERVAL = 2000;
/** While playing, views may take one part in this many of the worker's time. */
const VIEW_SHARE = 8;

/** Drives a machine's motions in the background, and sends the page what there is to see and hear. */
export class Player {
  /** The buttons that the user is holding. They reach the machine only once it moves. */
  held = 0;
  private applied = 0;
  private job: { motion: Motion<Lines>; paced: boolean; done(lines: Lines): void } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** When, by the wall clock, the emulated time that has run so far is up. */
  private due = 0;
  private viewDue = 0;
  private meter = { since: 0, pictures: 0, rate: undefined as number | undefined };

  constructor(
    readonly session: Debugger,
    readonly battery: Battery,
    public focus: Focus,
    private readonly emit: Emit,
  ) {}

  /** A paced motion runs in real time, with sound; any other as fast as it can. */
  start(motion: Motion<Lines>, paced: boolean, done: (lines: Lines) => void): void {
    this.stop();
    void this.battery.keep();
    this.job = { motion, paced, done };
    this.due = performance.now();
    this.meter = { since: this.due, pictures: 0, rate: undefined };
    this.turn();
    if (this.job) this.emit('running', true);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.job = undefined;
  }

  pause(): void {
    this.stop();
    this.emit('running', false);
    this.show();
  }

  /** Sends everything. Looking replays a little of the past, whose sound is not wanted. */
  show(): void {
    const began = performance.now();
    this.sendFrame(false);
    this.emit('view', viewOf(this.session, this.focus));
    void this.battery.keep();
    const ended = performance.now();
    this.viewDue = ended + Math.max(VIEW_INTERVAL, VIEW_SHARE * (ended - began));
  }

  private turn(): void {
    const { job } = this;
    if (!job) return;
    const began = performance.now();
    try {
      do {
        const next = job.paced ? this.playFrame(job.motion) : this.advance(job.motion);
        if (!next.done) continue;
        this.pause();
        return job.done(next.value);
      } while (performance.now() - began < LONGEST_TURN && (!job.paced || performance.now() >= this.due));
    } catch (error) {
      this.pause();
      return this.emit('failed', messageOf(error));
    }
    if (performance.now() >= this.viewDue) this.show();
    this.timer = setTimeout(() => this.turn(), job.paced ? this.due - performance.now() : 0);
  }

  private advance(motion: Motion<Lines>): IteratorResult<void, Lines> {
    if (this.held !== this.applied) this.session.setButtons((this.applied = this.held));
    return motion.next();
  }

  private playFrame(motion: Motion<Lines>): IteratorResult<void, Lines> {
    const { session, meter } = this;
    const before = session.machine.time;
    const next = this.advance(motion);
    const now = performance.now();
    this.due =
      Math.max(this.due, now - MOST_TO_CATCH_UP) +
      (1000 * (session.machine.time - before)) / session.info.timePerSecond;
    meter.pictures++;
    if (now - meter.since >= RATE_INTERVAL)
      this.meter = { since: now, pictures: 0, rate: (1000 * meter.pictures) / (now - meter.since) };
    this.sendFrame(true);
    return next;
  }

  private sendFrame(audible: boolean): void {
    const { machine } = this.session;
    const samples = machine.takeSamples();
    const rate = this.job?.paced ? this.meter.rate : undefined;
    this.emit('frame', {
      ...positionOf(this.session),
      pixels: machine.screen(),
      samples: audible ? samples : undefined,
      rate,
    });
  }
}
