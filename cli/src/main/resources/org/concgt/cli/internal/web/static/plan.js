// Pasted items are sent as a file, so that they are read like one and outlive a reload.
import {give} from './drop.js';
import './page.js';

const TYPING_PAUSE = 400;
const pasted = document.getElementById('pasted');

/** A single line is a row of a spreadsheet, or names set off by commas. The comma of "2,4-D" has no space after it. */
const oneALine = text => text.trim().includes('\n') ? text : text.trim().split(/\t+|[,;] +/).join('\n');

if (pasted) {
  const zone = document.querySelector('.drop');
  let timer = null;
  const send = () => {
    if (timer === null) return;
    clearTimeout(timer);
    timer = null;
    give(zone, pasted.value.trim() ? [new File([oneALine(pasted.value)], 'pasted text')] : []);
  };
  pasted.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(send, TYPING_PAUSE);
  };
  pasted.onblur = send;
  zone.addEventListener('chosen', () => pasted.value = '');
}
