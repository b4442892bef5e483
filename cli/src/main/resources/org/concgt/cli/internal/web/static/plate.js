// Lets the keyboard into plates: Tab reaches a plate, and the arrow keys move within it.

const MOVES = {ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1]};
const LONGEST_ROW = 48;

/** Calls `press` with the well that is clicked, or pressed with Space or Enter. */
export function operate(plates, press) {
  for (const plate of plates.querySelectorAll('.plate')) {
    let reached = plate.querySelector('[data-pool]');
    if (!reached) continue;
    const reach = well => {
      reached.setAttribute('tabindex', -1);
      reached = well;
      reached.setAttribute('tabindex', 0);
    };
    reach(reached);
    plate.onclick = event => {
      const well = event.target.closest('[data-pool]');
      if (!well) return;
      reach(well);
      press(well);
    };
    // A screen reader moves the focus by itself.
    plate.addEventListener('focusin', event => reach(event.target.closest('[data-pool]') ?? reached));
    plate.onkeydown = event => {
      if (event.key === ' ' || event.key === 'Enter') press(reached);
      else if (MOVES[event.key] && !event.altKey) reach(neighbour(plate, reached, MOVES[event.key]));
      else return;
      event.preventDefault();
      reached.focus();
    };
  }
}

function neighbour(plate, well, [down, right]) {
  for (let step = 1; step < LONGEST_ROW; step++) {
    const found = plate.querySelector(
        `[data-pool][data-row="${+well.dataset.row + step * down}"][data-column="${+well.dataset.column + step * right}"]`);
    if (found) return found;
  }
  return well;
}

/** Gives a well another call, and its look. */
export function showCall(well, call) {
  if (well.dataset.call !== call) {
    well.dataset.call = call;
    well.setAttribute('class', `well ${call === 'positive' ? 's7' : 's0'}`);
    well.querySelector('.sign').textContent = {positive: '+', negative: '−', failed: '×'}[call];
    const title = well.querySelector('title');
    title.textContent = title.textContent.replace(/\w+$/, call);
  }
}
