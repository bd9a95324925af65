import { SAMPLES } from './samples/index.js';
import { Session } from './state/session.js';
import { mountDetected } from './view/detected.js';
import { Editor } from './view/editor.js';
import { mountIntake, openSample } from './view/intake.js';
import { mountMapping } from './view/mapping.js';
import { mountNotices } from './view/notices.js';
import { mountOptions } from './view/options.js';
import { mountOutput } from './view/output.js';
import { mountRowChoices } from './view/row-choices.js';
import { mountSnippets } from './view/snippets.js';
import { mountTable } from './view/table.js';

const session = new Session();
const editor = new Editor(session);

mountIntake(session);
mountOptions(session);
mountNotices(session, (place) => editor.jumpTo(place));
mountDetected(session);
mountRowChoices(session);
mountTable(session);
mountMapping(session);
mountOutput(session);
mountSnippets(session);

openSample(session, SAMPLES[0]);
