import { appendFileSync, fstatSync, writeFileSync } from 'node:fs';
import { randomId } from '../../values/random-id.js';
import type { Folder } from './folder.js';
import { APPEND, FILE_MODE, readPart, ifPresent, remove, withFile } from './fs.js';

// The tickets file is a random line followed by the keys that were cancelled, and a ticket is its text when a
// run began. So a ticket is good for a key while the file starts with it and has not gained that key.
// Removing the file makes every ticket void, which is always safe.

const MAX_BYTES = 16_384;

function readTickets(folder: Folder): string {
  return ifPresent(() => withFile(folder.tickets, 'r', (fd) => readPart(fd, 0).toString('latin1'))) ?? '';
}

export function takeTicket(folder: Folder): string {
  const ticket = readTickets(folder);
  if (ticket) return ticket;
  // Appended, so that two processes that both find it missing do not make each other's ticket void.
  folder.create(() => appendFileSync(folder.tickets, `${randomId()}\n`, { mode: FILE_MODE }));
  return readTickets(folder);
}

export function isTicketGood(folder: Folder, ticket: string, key: string): boolean {
  const now = readTickets(folder);
  return ticket !== '' && now.startsWith(ticket) && !now.includes(key, ticket.length);
}

export function cancelTickets(folder: Folder, key: string): void {
  try {
    const size = ifPresent(() =>
      withFile(folder.tickets, APPEND, (fd) => {
        writeFileSync(fd, `${key}\n`);
        return fstatSync(fd).size;
      }),
    );
    if (size === undefined || size <= MAX_BYTES) return;
  } catch {
    // Removing still works on a full disk, which is when deleting a result matters most.
  }
  remove(folder.tickets);
}
