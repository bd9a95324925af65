import { byId } from './dom.js';

const SHOWN_MS = 3500;
let timer: number | undefined;

/** Shows a short message for a moment, and has screen readers say it. */
export function toast(message: string): void {
  const element = byId('toast');
  element.textContent = message;
  window.clearTimeout(timer);
  timer = window.setTimeout(() => (element.textContent = ''), SHOWN_MS);
}
