import type { Given } from '../engine/given';
import type { Run } from '../engine/outcome';
import type { run } from '../engine/run';
import { turnGiven } from '../tables/posting';
import type { CrashGuard } from './crash-guard';

export type Job = Parameters<typeof run>;

/** A job as posted. The user's tables go as columns, or with `sameGiven` not at all, since the worker has them. */
export type Order = [...Job, sameGiven?: true];

/** A worker says that it is ready once, then answers each job with its run. */
export type Report = 'ready' | Run;

/** As much of a Worker as the runner uses, so that a host can supply another kind. */
export interface EngineWorker {
  postMessage(order: Order): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<Report>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}

interface Request {
  client: object;
  job: Job;
  settle: (run: Run | undefined) => void;
}

/** A job that nobody wants any more gets this long to finish, since restarting the worker costs time too. */
const GRACE_MILLISECONDS = 250;

const CRASHED = 'The tab closed while a program was running, perhaps for lack of memory. Your code is as you left it.';

function failedRun(message: string): Run {
  const error = { kind: 'internal', type: 'RuntimeError', condition: null, line: null, message } as const;
  return { stdout: '', error, actions: [], traces: [], frames: [], literals: [], settings: {} };
}

/** One engine, off the page's thread, that any number of clients take turns on. It starts on first use. */
export class Runner {
  private worker: EngineWorker | undefined;
  private ready = false;
  private posted: Given | undefined;
  private running: Request | undefined;
  private waiting: Request[] = [];
  private grace: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly makeWorker: () => EngineWorker,
    private readonly guard?: CrashGuard
  ) {}

  /** Loads the engine ahead of the first request. */
  warm(): void {
    try {
      this.worker ??= this.start();
    } catch {
      this.recover();
    }
  }

  /** Never rejects. Gives undefined if the same client stops it, or asks for another run first. */
  run(client: object, ...job: Job): Promise<Run | undefined> {
    this.stop(client);
    if (this.guard?.tripped) return Promise.resolve(failedRun(CRASHED));
    return new Promise((settle) => {
      this.waiting.push({ client, job, settle });
      this.advance();
    });
  }

  /** Drops this client's request, and ends the worker if it is stuck on it. Other clients' requests carry on. */
  stop(client: object): void {
    for (const request of [this.running, ...this.waiting]) if (request?.client === client) request.settle(undefined);
    this.waiting = this.waiting.filter((request) => request.client !== client);
    if (this.running?.client === client) this.grace ??= setTimeout(() => this.restart(), GRACE_MILLISECONDS);
  }

  private advance(): void {
    if (this.running || this.waiting.length === 0) return;
    this.warm();
    this.running = this.ready ? this.waiting.shift() : undefined;
    if (this.running) this.guard?.mark(true);
    try {
      if (this.running) this.worker?.postMessage(this.orderFor(this.running.job));
    } catch {
      this.recover();
    }
  }

  private orderFor(job: Job): Order {
    const [source, { given, ...options } = {}] = job;
    if (!given) return job;
    if (given === this.posted) return [source, options, true];
    this.posted = given;
    return [source, { ...options, given: turnGiven(given) }];
  }

  private start(): EngineWorker {
    const worker = this.makeWorker();
    worker.onerror = () => this.recover();
    worker.onmessage = ({ data }) => {
      this.ready = true;
      this.release(data === 'ready' ? undefined : data);
    };
    return worker;
  }

  private release(run: Run | undefined): void {
    clearTimeout(this.grace);
    if (this.running) this.guard?.mark(false);
    this.running?.settle(run);
    this.running = this.grace = undefined;
    this.advance();
  }

  private restart(run?: Run): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = this.posted = undefined;
    this.ready = false;
    this.release(run);
  }

  private recover(): void {
    // A worker that never got ready would fail the same way for everyone in the queue.
    for (const { settle } of this.ready ? [] : this.waiting.splice(0))
      settle(failedRun('The engine could not be loaded. Check your connection, then run the program again.'));
    this.restart(failedRun('The engine stopped while running this program, perhaps for lack of memory.'));
  }
}
