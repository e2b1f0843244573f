import type { Given } from '../engine/given';
import { runWithAdvice } from '../advice/run-with-advice';
import { turnGiven } from '../tables/posting';
import type { Order, Report } from './runner';

const report = (message: Report): void => self.postMessage(message);

let kept: Given | undefined;

self.onmessage = ({ data: [source, options, sameGiven] }: MessageEvent<Order>) => {
  if (options?.given) kept = turnGiven(options.given);
  report(runWithAdvice(source, sameGiven || options?.given ? { ...options, given: kept } : options));
};
report('ready');
