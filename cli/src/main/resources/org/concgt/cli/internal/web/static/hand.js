// Goes through the items one at a time, and lights the wells of each.
import './page.js';
import {answers, answersWith, ask, fill, refuse} from './server.js';

const STEPS = {' ': 1, ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1};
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
  for (const plate of document.querySelectorAll('.plate')) plate.classList.toggle('idle', pools.size > 0 && !plate.querySelector('.lit'));
}

back.onclick = () => moveTo(() => done - 1);
forward.onclick = () => moveTo(() => done + 1);
jump.onchange = () => {
  const number = parseInt(jump.value, 10);
  if (number) moveTo(() => number - 1);
  jump.value = '';
  jump.blur();
};
addEventListener('keydown', event => {
  const step = STEPS[event.key];
  if (!step || event.altKey || event.metaKey || event.target === jump) return;
  // After a click on Back, Space must still go on. A key that is held down must skip no item.
  event.preventDefault();
  if (event.target === back || event.target === forward) event.target.blur();
  if (!event.repeat) moveTo(() => done + step);
});
// Another tab may have gone on meanwhile.
addEventListener('focus', look);
look();
