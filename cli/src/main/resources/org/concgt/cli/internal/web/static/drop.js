// Sends the files that are dropped or chosen, and keeps the server's names for them in the form.
import {ask, refuse} from './server.js';

/** The server's limit. A browser reports a refusal in mid-upload only as a lost connection. */
const MOST_MEGABYTES = 128;

let uploads = Promise.resolve();

/** Resolves once the form has every file that was given so far. */
export const uploaded = () => uploads;

/** Puts these files in place of those of a drop zone. */
export function give(zone, files) {
  uploads = uploads.then(async () => {
    zone.setAttribute('aria-busy', true);
    const replies = [];
    for (const file of files) {
      replies.push(file.size > MOST_MEGABYTES * 2 ** 20
          ? {refusal: {message: `${file.name} is too large: the limit is ${MOST_MEGABYTES} MB; save only the table that is needed.`}}
          : await ask(`upload?name=${encodeURIComponent(file.name)}`, new Blob([file])));
    }
    const refusal = replies.find(reply => reply.refusal)?.refusal;
    zone.querySelector('ul').replaceChildren(...(refusal ? [] : replies).map(reply => {
      const entry = document.createElement('li');
      entry.append(Object.assign(document.createElement('input'), {type: 'hidden', name: zone.dataset.name, value: reply.file}));
      return entry;
    }));
    list(zone);
    zone.setAttribute('aria-busy', false);
    zone.dispatchEvent(new Event('input', {bubbles: true}));
    refuse('upload', refusal && {...refusal, field: 'file'});
  });
}

function list(zone) {
  for (const input of zone.querySelectorAll('li input')) input.after(input.value.replace(/.*\//, ''));
  zone.querySelector('button').hidden = !zone.querySelector('li');
}

for (const zone of document.querySelectorAll('.drop')) {
  const chooser = zone.querySelector('[type=file]');
  const take = files => {
    const sorted = [...files].sort((a, b) => a.name.localeCompare(b.name, 'en', {numeric: true}));
    zone.dispatchEvent(new Event('chosen'));
    give(zone, chooser.multiple ? sorted : sorted.slice(0, 1));
  };
  list(zone);
  chooser.oninput = event => event.stopPropagation();
  chooser.onchange = () => {
    take(chooser.files);
    chooser.value = '';
  };
  // A file may have been chosen before this script ran.
  if (chooser.files.length) chooser.onchange();
  zone.querySelector('button').onclick = () => take([]);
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
