// Shows the items of the well that is pointed at. One that was clicked comes back when the pointer leaves.
import './page.js';
import {operate} from './plate.js';
import {answers, answersWith, ask, fill} from './server.js';

const plates = document.querySelector('.plates');
const panel = document.getElementById('pool');
const replies = new Map();
let shown, kept;
let saved = Promise.resolve();

async function show(well) {
  if (!well) return;
  shown?.classList.replace('s7', 's0');
  shown = well;
  well.classList.replace('s0', 's7');
  const plate = plates.childElementCount > 1 ? ` of ${well.closest('.plate').querySelector('figcaption').textContent}` : '';
  if (!replies.has(well)) replies.set(well, ask(`pool?${answersWith({pool: well.dataset.pool, well: well.dataset.well + plate})}`));
  const reply = await replies.get(well);
  if (reply.refusal) replies.delete(well);
  if (well !== shown) return;
  if (reply.refusal) panel.textContent = reply.refusal.message; else fill(panel, reply.html);
  // On a narrow screen the panel lies over the plates, and must not hide the well that was chosen.
  const [cover, place] = [panel, well].map(each => each.getBoundingClientRect());
  if (well === kept && cover.left < place.right && cover.top < place.bottom) scrollBy(0, place.bottom - cover.top + place.height);
}

if (plates) {
  // A fault in a setting shows with the offer, which asks for the same.
  document.getElementById('bench').addEventListener('input', () => saved = saved.then(() => ask('bench', answers())));
  // The offer's link lags behind what is typed.
  document.getElementById('part-offer').addEventListener('click', event => {
    const link = event.target.closest('a');
    if (link) link.href = `download?${answersWith(link.target ? {show: 1} : {})}`;
  });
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
