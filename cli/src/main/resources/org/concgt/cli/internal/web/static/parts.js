// Keeps the parts that the server fills in step with the form.
import {answers, ask, fill, refuse, showProgress} from './server.js';

const tab = crypto.getRandomValues(new Uint32Array(2)).join('');
const questions = new Map();

export function refreshParts() {
  document.querySelectorAll('[data-part]').forEach(refresh);
}

async function refresh(part) {
  const {part: name, uses} = part.dataset;
  const used = ([field]) => uses ? uses.split(' ').includes(field) : field !== 'name';
  const text = new URLSearchParams([...answers()].filter(used)).toString();
  if (questions.get(part)?.text === text) return;
  const question = {text};
  questions.set(part, question);
  part.setAttribute('aria-busy', true);
  let reply;
  do {
    reply = await ask(`${name}?${text}&slot=${tab}-${name}`);
    if (questions.get(part) !== question) return;
    if (reply.working) showWaiting(part, reply.working);
    // A late request for an older question cancels this one, which is then asked again.
  } while (reply.working || reply.cancelled);
  part.querySelector('.waiting')?.remove();
  const place = refuse(name, reply.refusal && {...reply.refusal, inFile: reply.refusal.inFile || 'ofFile' in part.dataset});
  if (reply.html !== undefined) fill(part, reply.html);
  else showRefused(part, place);
  part.setAttribute('aria-busy', false);
}

/** A part in a panel may be far from the field that is at fault, and leads there. */
function showRefused(part, place) {
  fill(part, '');
  if (part.closest('.panel') && !place.closest('.panel')) {
    fill(part, '<p>One of your answers needs another look. <button type="button" class="plain">Show me</button></p>');
    part.querySelector('button').onclick = () => place.scrollIntoView({block: 'center'});
  }
}

function showWaiting(part, working) {
  if (!part.querySelector('.waiting')) {
    part.insertAdjacentHTML('afterbegin',
        '<p class="waiting"><progress></progress><small></small><button type="button" class="plain">Cancel</button></p>');
    part.querySelector('.waiting button').onclick = () => cancel(part);
  }
  showProgress(part.querySelector('.waiting progress'), part.querySelector('.waiting small'), working);
}

function cancel(part) {
  questions.delete(part);
  ask('cancel', new URLSearchParams({slot: `${tab}-${part.dataset.part}`}));
  fill(part, '<p class="quiet">Cancelled. <button type="button" class="plain">Try again</button></p>');
  part.querySelector('button').onclick = () => refresh(part);
  part.setAttribute('aria-busy', false);
}
