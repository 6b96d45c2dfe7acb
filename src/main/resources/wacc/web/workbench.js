// Every page works without this script. It adds what needs no reload: a result that moves as one types, a task's
// progress, and files dropped on the page. It does no arithmetic and has no words: both come from the server.
'use strict';

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const parsed = text => new DOMParser().parseFromString(text, 'text/html');
const pause = millis => new Promise(resume => setTimeout(resume, millis));

function standAt(change) {
  const address = new URL(location);
  change(address);
  history.replaceState(null, '', address);
}

/** Takes the parts that change from a newer copy of the page. The fields are not among them, so typing goes on. */
function refresh(page) {
  for (const part of all('[data-live]')) {
    const fresh = page.getElementById(part.id);
    if (fresh && !fresh.isEqualNode(part)) {
      const focused = part.contains(document.activeElement) && document.activeElement.id;
      part.className = fresh.className;
      part.replaceChildren(...fresh.childNodes);
      if (focused) document.getElementById(focused)?.focus();
    }
    const field = part.dataset.field && document.getElementById(part.dataset.field);
    if (field) field.setAttribute('aria-invalid', part.textContent !== '');
  }
}

/** A figure that may be out of date is hidden, not left to pass for the answer. */
function answered(yes) {
  document.getElementById('silent').hidden = yes;
  document.body.classList.toggle('unanswered', !yes);
}

function moveResult(form) {
  let edits = 0;
  let busy = false;
  let pressed = false;
  // A button that was replaced between a press and its release would not be clicked.
  addEventListener('pointerdown', () => pressed = true);
  for (const release of ['pointerup', 'pointercancel', 'blur', 'keydown']) addEventListener(release, () => setTimeout(() => pressed = false));
  async function send() {
    edits++;
    form.classList.add('waiting');
    if (busy) return;
    busy = true;
    for (let sent = -1; sent !== edits;) {
      sent = edits;
      await pause(200);
      if (sent !== edits) continue;
      try {
        const reply = await fetch(form.getAttribute('action'), {method: 'POST', headers: {'X-Live': 'yes'}, body: new URLSearchParams(new FormData(form))});
        const page = parsed(await reply.text());
        while (pressed) await pause(50);
        answered(reply.ok);
        if (reply.ok && sent === edits) {
          refresh(page);
          history.replaceState(null, '', reply.headers.get('Content-Location'));
        }
      } catch {
        answered(false);
      }
    }
    busy = false;
    form.classList.remove('waiting');
  }
  form.addEventListener('input', event => event.target.closest('[data-still], [data-presses]') || send());
}

async function watch() {
  for (;;) {
    await pause(400);
    try {
      const reply = await fetch(location.pathname, {redirect: 'manual'});
      if (!reply.ok) return location.replace(location.pathname);
      refresh(parsed(await reply.text()));
      answered(true);
    } catch {
      answered(false);
    }
  }
}

/** What is typed goes into the address, so that a reload, a link or another language keeps it. */
function keepInAddress(form) {
  form.addEventListener('input', () => standAt(address =>
    address.search = new URLSearchParams([...new FormData(form)].filter(([, value]) => value !== ''))));
}

function editText(form) {
  const area = form.elements.content;
  const numbers = form.querySelector('ol');
  area.addEventListener('input', () => {
    area.rows = area.value.split('\n').length + 2;
    numbers.replaceChildren(...Array.from({length: area.rows}, (_, at) => Object.assign(document.createElement('li'), {textContent: at + 1})));
  });
  const wrong = Number(area.dataset.line);
  if (wrong > 0) {
    const lines = area.value.split('\n');
    const start = lines.slice(0, wrong - 1).reduce((sum, line) => sum + line.length + 1, 0);
    area.setSelectionRange(start, start + (lines[wrong - 1] ?? '').length);
    area.focus({preventScroll: true});
  }
}

/** Text that has not been sent stays with its tab, through a reload or a change of language. */
function keepInTab(area) {
  const key = [area.form.getAttribute('action'), area.form.elements.file?.value, area.name].join(' ');
  if (sessionStorage.getItem(key) !== null) {
    area.value = sessionStorage.getItem(key);
    area.dispatchEvent(new Event('input'));
  }
  area.addEventListener('input', () => sessionStorage.setItem(key, area.value));
  area.form.addEventListener('submit', () => sessionStorage.removeItem(key));
}

function takeFiles(input) {
  const send = () => {
    const fits = [...input.files].reduce((sum, file) => sum + file.size, 0) <= Number(input.dataset.most);
    document.getElementById('files-error').textContent = fits ? '' : input.dataset.limits;
    if (!fits) input.value = '';
    else if (input.files.length > 0) input.form.requestSubmit();
  };
  input.addEventListener('change', send);
  addEventListener('pageshow', () => input.value = '');
  for (const kind of ['dragover', 'dragleave', 'drop']) {
    addEventListener(kind, event => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dragging', kind === 'dragover');
      if (kind === 'drop') {
        input.files = event.dataTransfer.files;
        send();
      }
    });
  }
}

document.documentElement.classList.add('scripted');
// The key has become a cookie, and should not stay where it can be copied with a link.
standAt(address => ['key', 'lang'].forEach(name => address.searchParams.delete(name)));
all('[data-language]').forEach(link => link.addEventListener('click', () => {
  const address = new URL(location);
  address.searchParams.set('lang', link.dataset.language);
  link.href = address;
}));
all('form[data-moves]').forEach(moveResult);
all('form[data-watch]').forEach(watch);
all('form[data-keep]').forEach(keepInAddress);
all('form:has(.code)').forEach(editText);
all('#content, #cells').forEach(keepInTab);
all('input[type=file]').forEach(takeFiles);
all('[data-presses] select').forEach(list => list.addEventListener('change', () => {
  sessionStorage.focused = list.id;
  document.getElementById(list.closest('[data-presses]').dataset.presses).click();
}));
all('[data-enter]').forEach(button => document.getElementById(button.dataset.enter).addEventListener('keydown', event => {
  if (event.key === 'Enter') {
    event.preventDefault();
    button.click();
  }
}));
// After a list has sent its form, the keyboard goes on from that list. Otherwise it starts where something is asked.
const next = document.getElementById(sessionStorage.focused ?? '') ?? document.querySelector('[aria-invalid=true], form:has(#firm) .firms button');
sessionStorage.removeItem('focused');
next?.closest('details')?.setAttribute('open', '');
next?.focus();
