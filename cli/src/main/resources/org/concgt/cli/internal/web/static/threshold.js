// Makes the plot's dashed line a slider. While it is dragged, the wells follow at once; the server's calls follow when it is let go.
import {set} from './page.js';
import {showCall} from './plate.js';
import {form} from './server.js';

const KEYS = {ArrowUp: -1, ArrowRight: -1, ArrowDown: 1, ArrowLeft: 1, PageUp: -10, PageDown: 10};
const KEY_STEPS = 50;
const part = document.getElementById('part-calls');

function ringChanges() {
  part.querySelectorAll('[data-was]').forEach(well => well.classList.toggle('changed', well.dataset.call !== well.dataset.was));
}

function attach(plot) {
  const svg = plot.querySelector('svg');
  const line = svg.querySelector('.threshold');
  const above = plot.dataset.above === 'true';
  const axis = svg.dataset.axis.split(' ');
  const [low, bottom, high, top] = axis.map(Number);
  let value = +plot.dataset.threshold;
  let y = +line.getAttribute('y1');

  const handle = line.cloneNode();
  const attributes = {
    id: 'handle', class: 'handle', role: 'slider', tabindex: 0, 'aria-label': 'Threshold', 'aria-orientation': 'vertical',
    'aria-valuemin': low, 'aria-valuemax': high, 'aria-valuenow': value,
  };
  Object.entries(attributes).forEach(([name, text]) => handle.setAttribute(name, text));
  svg.append(handle);
  svg.setAttribute('role', 'group');

  const moveTo = height => {
    y = Math.max(top, Math.min(bottom, height));
    const share = (bottom - y) / (bottom - top);
    // No more digits than a pixel is worth.
    value = axis[4] === 'log'
        ? +(low * (high / low) ** share).toPrecision(3)
        : +(low + share * (high - low)).toFixed(Math.max(0, Math.min(20, 2 - Math.floor(Math.log10(high - low)))));
    for (const each of [line, handle]) ['y1', 'y2'].forEach(end => each.setAttribute(end, y));
    form.elements.threshold.value = value;
    for (const dot of svg.querySelectorAll('.dot')) {
      const box = dot.getBBox();
      dot.classList.toggle('positive', (box.y + box.height / 2 < y) === above);
    }
    for (const well of part.querySelectorAll('[data-pool][data-value]')) {
      showCall(well, (above ? +well.dataset.value > value : +well.dataset.value < value) ? 'positive' : 'negative');
    }
    ringChanges();
  };
  const follow = event => moveTo(new DOMPoint(event.x, event.y).matrixTransform(svg.getScreenCTM().inverse()).y);
  handle.onpointerdown = event => {
    handle.setPointerCapture(event.pointerId);
    handle.onpointermove = follow;
  };
  handle.onlostpointercapture = () => {
    handle.onpointermove = null;
    if (value !== +plot.dataset.threshold) set('threshold', value);
  };
  handle.onkeydown = event => {
    if (!KEYS[event.key]) return;
    event.preventDefault();
    moveTo(y + KEYS[event.key] * (bottom - top) / KEY_STEPS);
    set('threshold', value);
  };
}

part.addEventListener('filled', () => {
  const plot = document.getElementById('plot');
  const {threshold, side} = form.elements;
  document.getElementById('threshold-fields').hidden = !plot && !threshold.value && !side.value;
  ringChanges();
  if (!plot) return;
  threshold.placeholder = plot.dataset.threshold;
  if (!side.value) side.options[0].text = plot.dataset.above === 'true' ? 'above' : 'below';
  for (const option of [...side.options].slice(1)) option.hidden = option.text === side.options[0].text;
  attach(plot);
});
