// Starts the work that changes a folder, shows its progress, and goes where it leads.
import {answersWith, ask, refuse, showProgress} from './server.js';

const working = document.getElementById('working');
const asking = document.getElementById('asking');
let busy = false;

/** Runs the task of a button, and asks before it replaces anything. */
export async function run(button, force) {
  if (busy) return;
  busy = true;
  const fields = answersWith(button.dataset.with);
  if (force) fields.set('force', 'yes');
  const started = await ask(button.dataset.task, fields);
  const end = started.job ? await follow(started.job) : started;
  busy = false;
  if (end.refusal?.field === 'force' && button.dataset.force && !force) {
    asking.querySelector('.question').textContent = end.refusal.message;
    asking.querySelector('.primary').textContent = button.dataset.force;
    asking.returnValue = '';
    asking.onclose = () => asking.returnValue && run(button, true);
    asking.showModal();
  } else {
    finish(end);
  }
}

/** Picks up work that was started before a reload, or in another tab. */
export async function resume() {
  const own = new URLSearchParams(location.search).get('job');
  if (own) {
    finish(await follow(own));
  } else if (document.body.dataset.running) {
    await follow(document.body.dataset.running);
    location.reload();
  }
}

function finish(end) {
  refuse('task', end.refusal)?.scrollIntoView({block: 'center'});
  if (end.link) location.assign(end.link);
  // A search that was cancelled may have saved its results first.
  if (end.cancelled) location.reload();
}

async function follow(job) {
  const cancel = working.querySelector('button');
  cancel.disabled = false;
  cancel.onclick = working.oncancel = event => {
    event.preventDefault();
    cancel.disabled = true;
    ask('cancel', new URLSearchParams({job}));
  };
  remember(job);
  let reply;
  while ((reply = await ask(`job?job=${job}`)).working) {
    working.querySelector('h2').textContent = cancel.disabled ? 'Stopping' : reply.working.title;
    showProgress(working.querySelector('progress'), working.querySelector('.quiet'), reply.working);
    if (!working.open) working.showModal();
  }
  working.close();
  remember(null);
  return reply;
}

function remember(job) {
  const address = new URL(location);
  if (job) address.searchParams.set('job', job); else address.searchParams.delete('job');
  history.replaceState(null, '', address);
}
