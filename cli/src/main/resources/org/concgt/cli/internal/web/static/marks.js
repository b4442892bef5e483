// Results by clicking. Each click is sent at once, so that a reload or another tab finds it.
import {operate, showCall} from './plate.js';
import {ask, fill, form, refuse} from './server.js';

const section = document.getElementById('marks');
const save = () => section.querySelector('[data-task]');
let marks = [];
let sent = Promise.resolve();

const place = values => {
  const {experiment, round, checksum} = form.elements;
  return new URLSearchParams({experiment: experiment.value, round: round.value, checksum: checksum.value, ...values});
};

async function load() {
  await sent;
  const before = sent;
  const reply = await ask(`marks?${place()}`);
  // A click that came meanwhile is not in this reply.
  if (sent !== before) return load();
  refuse('marks', reply.refusal);
  if (reply.refusal || reply.html.includes(`data-marks="${marks.join('')}"`)) return;
  fill(section, reply.html);
  if (!save()) return;
  marks = [...section.querySelector('[data-marks]').dataset.marks];
  operate(section, click);
  document.getElementById('forget').onclick = () => {
    send({forget: 'yes'});
    load();
  };
  tally();
}

function send(values) {
  sent = sent.then(async () => refuse('marks', (await ask('mark', place(values))).refusal));
}

function click(well) {
  const tool = document.getElementById('tool').value;
  const call = well.dataset.call === tool ? 'negative' : tool;
  section.querySelectorAll(`[data-pool="${well.dataset.pool}"]`).forEach(each => showCall(each, call));
  marks[well.dataset.pool] = call[0];
  send({pool: well.dataset.pool, mark: call[0]});
  tally();
}

function tally() {
  const count = mark => marks.filter(each => each === mark).length;
  const tested = section.querySelector('[data-tested=true]');
  let changed = false;
  for (const well of section.querySelectorAll('[data-pool]')) {
    const {call, was} = well.dataset;
    changed ||= call !== was;
    well.classList.toggle('changed', Boolean(tested) && call !== was);
    well.setAttribute('aria-checked', call === 'failed' ? 'mixed' : call === 'positive');
  }
  document.getElementById('tally').textContent =
      `${count('p')} positive, ${count('n')} negative${count('f') ? `, ${count('f')} failed` : ''}`;
  document.getElementById('forget').hidden = !changed;
  save().dataset.with = `marks=${marks.join('')}`;
}

addEventListener('focus', load);
load();
