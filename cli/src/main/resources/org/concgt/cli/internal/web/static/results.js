// Results come from a file if there is one, and else from clicks.
import './marks.js';
import './threshold.js';
import {answers, form} from './server.js';

function chooseWay() {
  const hasFile = answers().has('file') || answers().has('saved');
  document.querySelectorAll('[data-with-file]').forEach(each => each.hidden = !hasFile);
  document.querySelectorAll('[data-without-file]').forEach(each => each.hidden = hasFile);
}

form.addEventListener('input', chooseWay);
chooseWay();
