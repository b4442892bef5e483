// Goes through the items one at a time, and lights the wells of each.
import './page.js';
import {answers, answersWith, ask, fill, refuse} from './server.js';

const STEPS = {' ': 1, ArrowRight: 1, ArrowLeft: -1};
const plates = document.querySelector('.plates');
const [item, back, forward, jump] = ['item', 'back', 'forward', 'jump'].map(id => document.getElementById(id));
let done = 0, count = 0;
let queue = Promise.resolve();

/** Each step waits for the last, so that none is lost or shown out of order. */
function request(send) {
  queue = queue.then(send).then(show);
}

const moveTo = place => request(() => ask('place', answersWith({done: Math.max(0, Math.min(count, place()))})));
const look = () => request(() => ask(`place?${answers()}`));

function show(reply) {
  refuse('place', reply.refusal);
  if (reply.refusal) return;
  fill(item, reply.html);
  done = +item.firstElementChild.dataset.done;
  count = +item.firstElementChild.dataset.count;
  back.disabled = done === 0;
  forward.disabled = done === count;
  const pools = new Set([...item.querySelectorAll('[data-pool]')].map(target => target.dataset.pool));
  for (const well of document.querySelectorAll('.well[data-pool]')) {
    well.setAttribute('class', pools.has(well.dataset.pool) ? 'well s7 lit' : 'well s0');
  }
  for (const plate of plates.children) plate.classList.toggle('idle', pools.size > 0 && !plate.querySelector('.lit'));
  // Every lit well must be in view at once, so the plates that are shown share the window.
  const shown = [...plates.children].filter(plate => plate.offsetParent).length;
  plates.dataset.across = Math.min(4, Math.ceil(Math.sqrt(shown)));
  plates.dataset.down = Math.min(4, Math.ceil(shown / plates.dataset.across));
  if (document.activeElement !== jump) plates.parentElement.scrollIntoView();
}

// The second click of a double click is no step.
back.onclick = event => event.detail < 2 && moveTo(() => done - 1);
forward.onclick = event => event.detail < 2 && moveTo(() => done + 1);
jump.onkeydown = event => {
  const to = jump.value.trim();
  if (event.key !== 'Enter' || !to) return;
  request(async () => {
    const reply = await ask('place', answersWith({to}));
    if (!reply.refusal) {
      jump.value = '';
      jump.blur();
    }
    return reply;
  });
};
addEventListener('keydown', event => {
  const onStep = event.target === back || event.target === forward;
  // A key that is held down must skip no item.
  if (event.key === 'Enter' && event.repeat && onStep) event.preventDefault();
  const step = STEPS[event.key];
  if (!step || event.altKey || event.metaKey || event.ctrlKey || event.target === jump) return;
  event.preventDefault();
  // After a click on Back, Space must still go on.
  if (onStep) event.target.blur();
  if (!event.repeat) moveTo(() => done + step);
});
// Another tab may have gone on meanwhile.
addEventListener('focus', look);
look();
