// Talks to the server, and shows its refusals beside their fields.

export const form = document.getElementById('answers');

/** The form's answers, without the empty ones. */
export function answers() {
  return new URLSearchParams([...(form ? new FormData(form) : [])].filter(([, value]) => value !== ''));
}

/** The form's answers, and these in place of any of their names. */
export function answersWith(values) {
  const all = answers();
  new URLSearchParams(values).forEach((value, name) => all.set(name, value));
  return all;
}

/** Resolves to {html}, {working}, {refusal} or the server's own fields. It never rejects. */
export async function ask(address, body) {
  try {
    const reply = await fetch(address, body === undefined ? {} : {method: 'POST', body});
    const type = reply.headers.get('Content-Type');
    if (reply.ok && type.startsWith('text/html')) return {html: await reply.text()};
    if (!type.startsWith('application/json')) return {refusal: {field: '', message: await reply.text()}};
    const data = await reply.json();
    return reply.status === 202 ? {working: data} : reply.ok ? data : {refusal: data};
  } catch {
    return {refusal: {field: '', message: 'concgt does not answer. Start it again, and open the address that it prints; your experiments are safe.'}};
  }
}

/** Fills an element with a template's output, and keeps the keyboard's place in it. */
export function fill(element, html) {
  const focused = element.contains(document.activeElement) && document.activeElement.id;
  element.innerHTML = html;
  element.dispatchEvent(new Event('filled', {bubbles: true}));
  if (focused) document.getElementById(focused)?.focus({preventScroll: true});
}

export function showProgress(bar, text, working) {
  if (working.share > 0) bar.value = working.share; else bar.removeAttribute('value');
  text.textContent = working.seconds > 0 ? `Working for ${working.seconds} s` : 'Working';
}

const refusals = new Map();

const places = name => [...document.querySelectorAll('[data-error]')].filter(place => place.dataset.error.split(' ').includes(name));

/** The place of an error's field. One in a closed section counts, and one of an unchosen answer does not. */
function placeOfField({field}) {
  const shown = place => !place.closest('[hidden]') && (place.closest('.choice')?.querySelector('input').checked ?? true);
  return field && places(field).find(shown);
}

/** An error in a file stands beside that file, since its field may be far below. Any other stands at its field. */
function placeFor(refusal) {
  const own = placeOfField(refusal);
  const inFile = [...refusals.values()].some(each => each.inFile && each.message === refusal.message);
  const atAFile = own?.previousElementSibling?.matches('.drop');
  return (inFile && !atAFile && places('file')[0]) || own || places('general')[0];
}

/** Shows what one source was refused, or forgets it. Returns where it stands. */
export function refuse(source, refusal) {
  if (refusal) refusals.set(source, refusal); else refusals.delete(source);
  for (const place of document.querySelectorAll('[data-error]')) {
    const messages = [...refusals.values()].filter(each => placeFor(each) === place).map(each => each.message);
    const text = [...new Set(messages)].join(' ');
    if (text !== place.textContent) place.textContent = text;
    const atFault = [...refusals.values()].some(each => placeOfField(each) === place);
    const section = place.closest('details');
    if (section && atFault && !place.classList.contains('at-fault')) section.open = true;
    place.classList.toggle('at-fault', atFault);
    place.closest('.field')?.querySelector('input, select, textarea').setAttribute('aria-invalid', atFault);
  }
  return refusal && placeFor(refusal);
}
