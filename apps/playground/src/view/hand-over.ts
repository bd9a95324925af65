import { make } from './dom.js';
import { toast } from './toast.js';

/** Browsers start reading a download some time after the click. */
const URL_LIFETIME_MS = 60_000;

/** Puts text on the clipboard. `what` names it in the message that follows. */
export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied the ${what}.`);
  } catch {
    toast(`The browser does not let this page copy. Select the ${what} and copy it yourself.`);
  }
}

export function download(blob: Blob, name: string): void {
  // With this type no browser shows the data as a page.
  const href = URL.createObjectURL(new Blob([blob], { type: 'application/octet-stream' }));
  make('a', { href, download: name }).click();
  window.setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
}
