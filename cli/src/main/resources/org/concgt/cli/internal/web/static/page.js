// What every screen does: it keeps its answers in the address, and its parts in step with them.
import {uploaded} from './drop.js';
import {refreshParts} from './parts.js';
import {answers, form, refuse} from './server.js';
import {resume, run} from './tasks.js';

const TYPING_PAUSE = 250;
let timer;

function keepInAddress() {
  if (!form.dataset.screen) return;
  const only = form.dataset.kept;
  const kept = new URLSearchParams([...answers()].filter(([name]) => !only || only.split(' ').includes(name)));
  // A reload must lead to the experiment as it is then.
  kept.delete('checksum');
  history.replaceState(null, '', `${form.dataset.screen}?${kept}`);
}

/** Empties the fields whose answers were about what an element held before. */
function clearAfter(element) {
  for (const name of element.closest('[data-clears]')?.dataset.clears.split(' ') ?? []) {
    form.querySelectorAll(`[name='${name}']`).forEach(field => field.value = '');
  }
}

/** Changes a field as the user would. */
export function set(name, value) {
  form.elements[name].value = value;
  form.elements[name].dispatchEvent(new Event('input', {bubbles: true}));
}

// The printed address leads here too, and one that opened the browser works only once.
if (location.pathname === '/') history.replaceState(null, '', document.baseURI);

if (form) {
  form.onsubmit = event => event.preventDefault();
  form.addEventListener('input', event => {
    clearAfter(event.target);
    refuse('task', null);
    keepInAddress();
    clearTimeout(timer);
    timer = setTimeout(refreshParts, event instanceof InputEvent ? TYPING_PAUSE : 0);
  });
  form.addEventListener('click', async event => {
    const button = event.target.closest('button');
    if (button?.dataset.set) {
      clearAfter(button);
      set(button.dataset.set, button.value);
    } else if (button?.dataset.task) {
      await uploaded();
      run(button);
    }
  });
  for (const section of form.querySelectorAll('details')) {
    const given = section.id === 'bench' ? answers() : new URLSearchParams(location.search);
    section.open = [...section.querySelectorAll('[name]')].some(field => field.name !== 'seed' && given.has(field.name));
  }
  refreshParts();
}
resume();
