import { prefersReducedMotion } from 'svelte/motion';
import { plain } from '../../story/sentence';
import { stepIndexAt, type Step, type Story } from '../../story/story';

export const SPEEDS = [0.5, 1, 2, 4] as const;

const GLANCE_SECONDS = 0.35;
const READING_SECONDS_PER_CHARACTER = 0.022;
/** A step asked for by hand plays faster than one that is watched. */
const STEPPING_HASTE = 1.6;
/** After a stall (a hidden tab), carry on from where the picture was. */
const LONGEST_FRAME_SECONDS = 0.1;

export const restAfter = (step: Step): number =>
  GLANCE_SECONDS + (step.routine ? 0 : plain(step.sentence).length * READING_SECONDS_PER_CHARACTER);

/** The clock. It knows only how long steps take; pictures are functions of its position. */
export class Player {
  /** Infinite while at the end, so that a changed story is shown finished too. */
  private wanted = $state(Infinity);
  /** The same, but halfway for all of a step's course. What hangs on the step alone is then not woken in each frame. */
  private roughly = $state(Infinity);
  playing = $state(false);
  speed: number = $state(1);

  readonly last: number;
  readonly position: number;
  readonly index: number;
  readonly finished: boolean;

  private goal = 0;
  private rest = 0;
  private frame: number | undefined;

  constructor(readonly story: () => Story) {
    this.last = $derived(Math.max(0, story().steps.length - 1));
    this.position = $derived(Math.min(this.wanted, this.last));
    this.index = $derived(stepIndexAt(story(), this.roughly));
    this.finished = $derived(this.roughly >= this.last);
  }

  play(): void {
    if (this.finished) this.seek(0);
    this.playing = true;
    this.rest = this.position === 0 ? GLANCE_SECONDS * 2 : 0;
    this.travel(Infinity);
  }

  pause(): void {
    this.playing = false;
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  seek(position: number): void {
    this.pause();
    this.moveTo(position);
  }

  /** Moves to the next resting point. Asked again on the way, it lands there at once and goes on. */
  step(by: 1 | -1): void {
    if (this.frame !== undefined && !this.playing) this.moveTo(this.goal);
    const next = by > 0 ? Math.floor(this.position) + 1 : Math.ceil(this.position) - 1;
    this.pause();
    this.rest = 0;
    this.travel(Math.max(0, Math.min(this.last, next)));
  }

  private moveTo(position: number): void {
    this.wanted = position <= 0 ? 0 : position < Infinity && position < this.last ? position : Infinity;
    this.roughly = (Math.floor(this.wanted) + Math.ceil(this.wanted)) / 2;
  }

  private travel(goal: number): void {
    this.goal = goal;
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    let before = performance.now();
    const tick = (now: number): void => {
      this.advance(Math.max(0, Math.min((now - before) / 1000, LONGEST_FRAME_SECONDS)) * this.speed);
      before = now;
      if (this.position === Math.min(this.goal, this.last)) this.pause();
      else this.frame = requestAnimationFrame(tick);
    };
    this.frame = requestAnimationFrame(tick);
  }

  private advance(seconds: number): void {
    if (this.rest > 0) {
      this.rest -= seconds;
      return;
    }
    const { position } = this;
    if (position === Math.min(this.goal, this.last)) return;
    const forward = this.goal > position;
    const next = forward ? Math.floor(position) + 1 : Math.ceil(position) - 1;
    const step = this.story().steps[forward ? next : next + 1];
    const still = prefersReducedMotion.current;
    const moved = still ? 1 : (seconds * (this.playing ? 1 : STEPPING_HASTE)) / Math.max(step.seconds, 0.01);
    this.moveTo(forward ? Math.min(next, position + moved) : Math.max(next, position - moved));
    if (this.position === next) this.rest = restAfter(step) + (still ? step.seconds : 0);
  }
}
