import type { Opened } from '$lib/share/link';
import { PROGRAM_LINK, type SharedProgram } from '$lib/share/shared-program';

export const hasLink = (): boolean => location.hash.startsWith(`#${PROGRAM_LINK.name}=`);

/** Reads the program link that the page was opened with, if any. Most visits have none, so the reader loads on demand. */
export async function takeLink(): Promise<Opened<SharedProgram> | undefined> {
  const { hash, href } = location;
  if (!hasLink()) return undefined;
  const link = await import('$lib/share/link').catch(() => undefined);
  if (!link) return { problem: 'The link could not be opened. Check your connection and reload the page.' };
  const opened = link.decodeLink(PROGRAM_LINK, hash);
  // From here on the program is a draft, and a reload must bring back the draft, not the link.
  if (opened && 'value' in opened) history.replaceState(history.state, '', href.slice(0, -hash.length));
  return opened;
}
