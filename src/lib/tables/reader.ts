import { turnOutcome } from './posting';
import type { ReadRequest } from './read-table';
import type { Outcome } from './reading';

/** Never rejects. Gives undefined once `signal` is aborted. */
export type Reader = (
  request: ReadRequest,
  onprogress: (share: number) => void,
  signal: AbortSignal
) => Promise<Outcome | undefined>;

const startWorker = (): Worker => new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' });

let spare: Worker | undefined;

/** Starts the next reading's worker while the user is still choosing or dragging the file. */
export function prepareReader(): void {
  try {
    spare ??= Object.assign(startWorker(), { onerror: () => (spare = undefined) });
  } catch {
    // The reading will try again, and report it.
  }
}

/** Each reading has a worker of its own, so that cancelling one is simply ending it. */
export const readInWorker: Reader = (request, onprogress, signal) =>
  new Promise((resolve) => {
    const problem = 'The reader could not be loaded, or ran out of memory. Check your connection and try again.';
    let worker: Worker | undefined;
    const finish = (outcome?: Outcome): void => {
      worker?.terminate();
      resolve(outcome);
    };
    signal.addEventListener('abort', () => finish());
    try {
      [worker, spare] = [spare ?? startWorker(), undefined];
      worker.onerror = () => finish({ problem });
      worker.onmessage = ({ data }: MessageEvent<number | Outcome>) =>
        typeof data === 'number' ? onprogress(data) : finish(turnOutcome(data));
      worker.postMessage(request);
    } catch {
      finish({ problem });
    }
  });
