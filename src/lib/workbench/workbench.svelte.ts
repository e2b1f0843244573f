import type { Advice, AdvisedRun, Fix } from '../advice/advice';
import type { Given } from '../engine/given';
import type { Run, RunError, WholeResult } from '../engine/outcome';
import type { Span } from '../engine/span';
import { applyEdits } from '../engine/text-edit';
import type { JoinTrace } from '../engine/trace/trace';
import type { Job, Runner } from '../runner/runner';
import { ScopeState } from '../views/scope-state.svelte';
import { CLASSROOM, configOf, type ClusterSettings } from './cluster-settings';
import { rewriteJoin, type JoinChoice } from './rewrite/rewrite-join';

export interface WorkbenchOptions {
  runner: Runner;
  source: string;
  settings?: ClusterSettings;
  /** A run of `jobFor(source, settings)` made beforehand, so that the first picture needs no engine. */
  run?: Run;
  /** Further options for every run, such as limits. */
  options?: () => Job[1];
  /** Called when typing or a control has changed the program. */
  onedit?: (source: string) => void;
  onrun?: (run: Run) => void;
}

/** A run, and the text to which its spans refer. */
interface Result {
  source: string;
  run: AdvisedRun;
}

const TYPING_PAUSE_MILLISECONDS = 300;
/** A quicker run would only make a progress notice flicker. */
const SLOW_MILLISECONDS = 600;

export const jobFor = (source: string, settings: ClusterSettings, options: Job[1] = {}): Job => [
  source,
  { ...options, trace: true, config: { ...configOf(settings), ...options.config } }
];

/** The editor counts a line ending as one character, so spans must too. */
const withPlainLineEndings = (source: string): string => source.replace(/\r\n?/g, '\n');

/** A program, its cluster and its pictures, kept in step as either of the first two changes. */
export class Workbench {
  readonly scope = new ScopeState();
  source: string = $state('');
  settings: ClusterSettings = $state.raw(CLASSROOM);
  status: 'idle' | 'running' | 'slow' | 'stopped' = $state('idle');
  /** The DataFrames to complete from. They outlast a run that fails before making them. */
  frames: Run['frames'] = $state.raw([]);

  private latest: Result | undefined = $state.raw();
  private drawn: Result | undefined = $state.raw();
  /** What the controls have asked of the drawn join, and the text that gave. They can go back even if it fails. */
  private chosen: { choice: JoinChoice; source: string } | undefined = $state.raw();
  private fixed: { label: string; before: string; after: string } | undefined = $state.raw();
  /** A dimmed picture must not light up again while another program is loading. */
  private leftDimmed = $state(false);
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly host: WorkbenchOptions) {
    this.source = withPlainLineEndings(host.source);
    this.settings = host.settings ?? CLASSROOM;
    if (host.run) this.accept({ source: this.source, run: host.run });
  }

  /** The user's own tables and files, which every run is given. */
  get given(): Given | undefined {
    return this.host.options?.()?.given;
  }

  /** The most recent run, whether or not it is the one drawn. */
  get lastRun(): Run | undefined {
    return this.latest?.run;
  }

  /** The most recent run, if it is of exactly the present program. */
  get current(): Run | undefined {
    return this.latest?.source === this.source ? this.latest.run : undefined;
  }

  get error(): RunError | undefined {
    return this.status === 'slow' || this.status === 'stopped' ? undefined : (this.latest?.run.error ?? undefined);
  }

  /** Like the error, it stays on show for the moment that the next run takes. */
  get advice(): Advice | undefined {
    return this.status === 'slow' || this.status === 'stopped' ? undefined : this.latest?.run.advice;
  }

  /** The fix that made the present program, and the program before it. */
  get lastFix(): { label: string; before: string } | undefined {
    return this.fixed?.after === this.source ? this.fixed : undefined;
  }

  /** Whether the picture is of an earlier program. */
  get dimmed(): boolean {
    return (
      this.drawn !== this.latest ||
      (this.leftDimmed && !this.latest) ||
      this.status === 'slow' ||
      this.status === 'stopped'
    );
  }

  get lit(): Span[] {
    return this.drawn?.source === this.source ? this.scope.spans : [];
  }

  /** The code at fault. An error at a point, or with only a line, gets that whole line. */
  get fault(): Span | undefined {
    if (!this.error || !this.current) return undefined;
    const { span, line } = this.error;
    if (span && this.source.slice(span.start, span.end).trim()) return span;
    if (line === null) return undefined;
    const lines = this.source.trimEnd().split('\n').slice(0, line);
    const end = lines.join('\n').length;
    return { start: end - lines[lines.length - 1].trimStart().length, end };
  }

  /** The drawn join, with what the controls have since asked of it. */
  get join(): Pick<JoinTrace, 'type' | 'hints' | 'names'> | undefined {
    const join = this.scope.subject?.join;
    if (!join) return undefined;
    const { type = join.type, hint } = this.choice;
    return { type, names: join.names, hints: hint === undefined ? join.hints : hint ? { [hint.side]: hint.hint } : {} };
  }

  /** Takes what the user typed, and runs it once they pause. */
  edit(source: string): void {
    this.source = withPlainLineEndings(source);
    this.fixed = this.lastFix && this.fixed;
    this.host.onedit?.(this.source);
    this.stop();
    this.status = 'running';
    this.timer = setTimeout(() => this.run(), TYPING_PAUSE_MILLISECONDS);
  }

  /** Changes the program for the user, as a control or a fix does, and runs it at once. */
  replace(source: string): Promise<void> {
    this.edit(source);
    return this.run();
  }

  /** Does nothing if the program has changed since the fix was offered. */
  async fix({ label, edit }: Fix): Promise<void> {
    if (!this.current) return;
    this.fixed = { label, before: this.source, after: applyEdits(this.source, [edit]) };
    await this.replace(this.fixed.after);
  }

  /** Turns to another program. That is not an edit, and the old picture does not stay if it fails. */
  load(source: string, settings: ClusterSettings = this.settings): Promise<void> {
    this.source = withPlainLineEndings(source);
    this.leftDimmed = this.dimmed;
    this.latest = this.drawn = undefined;
    return this.configure(settings);
  }

  configure(settings: Partial<ClusterSettings>): Promise<void> {
    this.settings = { ...this.settings, ...settings };
    return this.run();
  }

  canChoose(choice: JoinChoice): boolean {
    return this.rewritten(choice) !== undefined || (!this.current && !this.dimmed);
  }

  /** Rewrites the drawn join's type or hint in the code. */
  async choose(choice: JoinChoice): Promise<void> {
    // What was just typed must run first, to show where the join now stands.
    if (!this.current && this.rewritten(choice) === undefined) await this.run();
    const source = this.rewritten(choice);
    if (source === undefined) return;
    this.chosen = { choice: { ...this.choice, ...choice }, source };
    await this.replace(source);
  }

  point(offset: number | undefined): void {
    this.scope.spotlight.point(offset === undefined || this.drawn?.source !== this.source ? undefined : { offset });
  }

  async run(): Promise<void> {
    const { source } = this;
    clearTimeout(this.timer);
    this.status = 'running';
    this.timer = setTimeout(() => (this.status = 'slow'), SLOW_MILLISECONDS);
    const run = await this.host.runner.run(this, ...jobFor(source, this.settings, this.host.options?.()));
    if (!run) return;
    clearTimeout(this.timer);
    this.status = 'idle';
    this.accept({ source, run });
    this.host.onrun?.(run);
  }

  /** Every row of the drawn query. A trace holds only a sample, so the program runs once more. */
  async wholeResult(): Promise<WholeResult> {
    const { drawn, scope } = this;
    if (!drawn || !scope.subject) return { problem: 'There is no result yet.' };
    const options = { ...this.host.options?.(), whole: drawn.run.traces.indexOf(scope.subject.trace) };
    const run = await this.host.runner.run({}, ...jobFor(drawn.source, this.settings, options));
    return run?.whole ?? { problem: run?.error?.message ?? 'The run was stopped.' };
  }

  /** Also to be called when the workbench leaves the page. */
  stop(): void {
    clearTimeout(this.timer);
    this.host.runner.stop(this);
    if (this.status !== 'idle') this.status = 'stopped';
  }

  private get choice(): JoinChoice {
    return this.chosen?.source === this.source ? this.chosen.choice : {};
  }

  private rewritten(choice: JoinChoice): string | undefined {
    const join = this.scope.subject?.join;
    if (!join || !this.drawn || ![this.drawn.source, this.chosen?.source].includes(this.source)) return undefined;
    return rewriteJoin(this.drawn.source, join, { ...this.choice, ...choice });
  }

  private accept(result: Result): void {
    const { run } = result;
    this.latest = result;
    const lost = run.error ? this.frames.filter(({ name }) => !run.frames.some((frame) => frame.name === name)) : [];
    this.frames = [...run.frames, ...lost];
    const hasJoin = ({ traces }: Run): boolean => traces.some(({ joins }) => joins.length > 0);
    const poorer = this.drawn && (run.traces.length === 0 || (!hasJoin(run) && hasJoin(this.drawn.run)));
    if (run.error && poorer) return this.scope.player.pause();
    this.drawn = result;
    this.chosen = undefined;
    this.scope.show(run, this.settings.executors);
  }
}
