import { turnOutcome } from './posting';
import { readTable, type ReadRequest } from './read-table';

// A rejection would not reach the page, as an error does.
self.onmessage = ({ data }: MessageEvent<ReadRequest>) =>
  readTable(data, (share) => self.postMessage(share))
    .then((outcome) => self.postMessage(turnOutcome(outcome)))
    .catch(reportError);
