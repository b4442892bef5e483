// Shows the items of the well that is pointed at. One that was clicked comes back when the pointer leaves.
import './page.js';
import {operate} from './plate.js';
import {answersWith, ask, fill} from './server.js';

const plates = document.querySelector('.plates');
const panel = document.getElementById('pool');
const replies = new Map();
let shown, kept;

async function show(well) {
  if (!well || well === shown) return;
  shown?.classList.replace('s7', 's0');
  shown = well;
  well.classList.replace('s0', 's7');
  const plate = plates.childElementCount > 1 ? ` of ${well.closest('.plate').querySelector('figcaption').textContent}` : '';
  if (!replies.has(well)) replies.set(well, ask(`pool?${answersWith({pool: well.dataset.pool, well: well.dataset.well + plate})}`));
  const reply = await replies.get(well);
  if (reply.refusal) replies.delete(well);
  if (well !== shown) return;
  if (reply.refusal) panel.textContent = reply.refusal.message; else fill(panel, reply.html);
}

if (plates) {
  const downloads = document.getElementById('downloads');
  document.getElementById('to-downloads').onclick = () => {
    downloads.focus({preventScroll: true});
    downloads.scrollIntoView();
  };
  operate(plates, well => show(kept = well));
  plates.onpointerover = event => show(event.target.closest('[data-pool]'));
  plates.onpointerleave = () => show(kept);
  plates.addEventListener('focusin', event => show(kept = event.target.closest('[data-pool]')));
}
