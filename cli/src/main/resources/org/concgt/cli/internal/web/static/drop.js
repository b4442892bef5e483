// Sends the files that are dropped or chosen, and keeps the server's names for them in the form.
import {ask, refuse} from './server.js';

/** The server's limit. A browser reports a refusal in mid-upload only as a lost connection. */
const MOST_MEGABYTES = 128;

let uploads = Promise.resolve();

/** Resolves once the form has every file that was given so far. */
export const uploaded = () => uploads;

const idsIn = zone => [...zone.querySelectorAll('li input')].map(input => input.value);

/** A choice among the plates that each take a file, if there are several. */
const platesOf = zone => zone.querySelector('template')?.content.querySelector('select');

/** Puts these files in place of those of a drop zone, or after them if each plate takes one. */
export function give(zone, files) {
  uploads = uploads.then(async () => {
    zone.setAttribute('aria-busy', true);
    const replies = [];
    for (const file of files) {
      replies.push(file.size > MOST_MEGABYTES * 2 ** 20
          ? {refusal: {message: `${file.name} is too large: the limit is ${MOST_MEGABYTES} MB; save only the table that is needed.`}}
          : await ask(`upload?name=${encodeURIComponent(file.name)}`, new Blob([file])));
    }
    const room = platesOf(zone)?.length ?? 1;
    const kept = room > 1 ? idsIn(zone) : [];
    const ids = [...new Set([...kept, ...replies.map(reply => reply.file)])];
    const crowded = room > 1 ? `There are only ${room} plates; remove a file before you add another.` : 'Only one file can be used here; drop just that one.';
    const refusal = replies.find(reply => reply.refusal)?.refusal ?? (ids.length > room ? {message: crowded} : null);
    zone.setAttribute('aria-busy', false);
    change(zone, refusal ? kept : ids, refusal);
  });
}

function change(zone, ids, refusal) {
  list(zone, ids);
  zone.dispatchEvent(new Event('input', {bubbles: true}));
  refuse('upload', refusal && {...refusal, field: zone.dataset.name, inFile: true});
}

function list(zone, ids) {
  zone.querySelector('ul').replaceChildren(...ids.map((id, index) => {
    const name = id.replace(/.*\//, '');
    const remove = Object.assign(document.createElement('button'), {type: 'button', className: 'plain', textContent: 'Remove', ariaLabel: `Remove ${name}`});
    remove.onclick = () => {
      zone.dispatchEvent(new Event('chosen'));
      change(zone, ids.filter(other => other !== id));
      zone.querySelector('[type=file]').focus();
    };
    const entry = document.createElement('li');
    entry.append(Object.assign(document.createElement('input'), {type: 'hidden', name: zone.dataset.name, value: id}), name, remove);
    if (ids.length > 1 && platesOf(zone)) remove.before(plateChoice(zone, ids, index, `The plate of ${name}`));
    return entry;
  }));
}

/** Choosing another plate swaps two files, so that each plate keeps one. */
function plateChoice(zone, ids, index, label) {
  const choice = Object.assign(platesOf(zone).cloneNode(true), {ariaLabel: label});
  choice.length = Math.min(choice.length, ids.length);
  choice.selectedIndex = index;
  choice.oninput = event => {
    event.stopPropagation();
    const other = choice.selectedIndex;
    change(zone, ids.with(index, ids[other]).with(other, ids[index]));
    zone.querySelectorAll('li select')[other].focus();
  };
  return choice;
}

for (const zone of document.querySelectorAll('.drop')) {
  const chooser = zone.querySelector('[type=file]');
  const take = files => {
    zone.dispatchEvent(new Event('chosen'));
    give(zone, [...files].sort((a, b) => a.name.localeCompare(b.name, 'en', {numeric: true})));
  };
  list(zone, idsIn(zone));
  chooser.oninput = event => event.stopPropagation();
  chooser.onchange = () => {
    if (chooser.files.length) take(chooser.files);
    chooser.value = '';
  };
  // A file may have been chosen before this script ran.
  chooser.onchange();
  zone.ondragover = () => zone.classList.add('over');
  zone.ondragleave = () => zone.classList.remove('over');
  zone.ondrop = event => {
    zone.classList.remove('over');
    if (event.dataTransfer.files.length) take(event.dataTransfer.files);
  };
}

// A file that misses its zone would take the page's place.
for (const type of ['dragover', 'drop']) {
  addEventListener(type, event => event.dataTransfer.types.includes('Files') && event.preventDefault());
}
