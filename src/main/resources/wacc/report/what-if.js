// Works out a study's trees of figures again, with a reader's changes. It knows the operations, and no formula.
// WhatIfData.java writes the data. A node is [operation, operands, term, owner]: the owner is a peer's symbol, or empty
// for a figure of the sector's own.
(() => {
  'use strict';
  const section = document.getElementById('what-if');
  const find = selector => section.querySelector(selector);
  const data = JSON.parse(find('[type="application/json"]').textContent);
  const { words } = data;

  const sum = values => values.reduce((total, value) => total + value, 0);
  const mean = values => sum(values) / values.length;
  const sorted = values => [...values].sort((a, b) => a - b);
  // Moves the decimal point in the text, where a product would be inexact.
  const shift = (text, places) => {
    const [digits, exponent] = String(text).split('e');
    return Number(`${digits}e${Number(exponent || 0) + places}`);
  };
  // NaN is no value. A summary passes over it, and any other operation then has none.
  const summary = work => values => {
    const known = values.filter(value => !Number.isNaN(value));
    return known.length ? work(known) : NaN;
  };
  const comparison = (...orders) => ([a, b]) => Number.isNaN(a - b) ? NaN
    : Number(orders.includes(Math.abs(a - b) <= 1e-12 * Math.min(Math.abs(a), Math.abs(b)) ? 0 : Math.sign(a - b)));
  // The point between two bounds at which a falling function passes zero.
  const root = (falling, low, high) => {
    for (let step = 0; step < 200; step++) {
      const middle = (low + high) / 2;
      if (falling(middle) > 0) low = middle; else high = middle;
    }
    return low;
  };
  // The normal distribution function, by its power series.
  const normal = z => {
    let total = 0;
    for (let term = z, odd = 3; total + term !== total; term *= z * z / odd, odd += 2) total += term;
    return 0.5 + total * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  };
  const OPERATIONS = {
    add: ([a, b]) => a + b,
    subtract: ([a, b]) => a - b,
    multiply: ([a, b]) => a * b,
    divide: ([a, b]) => a / b,
    power: ([a, b]) => Number.isNaN(a) ? NaN : a ** b,
    max: summary(values => Math.max(...values)),
    min: summary(values => Math.min(...values)),
    sum,
    mean: summary(mean),
    median: summary(values => mean([(values.length - 1) >> 1, values.length >> 1].map(at => sorted(values)[at]))),
    less: comparison(-1),
    'at-most': comparison(-1, 0),
    greater: comparison(1),
    'at-least': comparison(0, 1),
    equal: comparison(0),
    unequal: comparison(-1, 1),
    if: ([condition, yes, no]) => !Number.isFinite(condition) ? condition : condition ? yes : no,
    ln: ([value]) => Math.log(value),
    exp: ([value]) => Math.exp(value),
    'norm-inv': ([chance, centre, deviation]) => chance > 0 && chance < 1 && deviation > 0
      ? centre + deviation * root(z => chance - normal(z), -9, 9) : NaN,
    'two-stage': ([dividend, price, growth, years, terminal]) => {
      if (!(dividend > 0 && price > 0 && growth > -1 && terminal > -1 && Number.isInteger(years) && years >= 1 && years <= 50)) return NaN;
      const faster = Math.max(growth, terminal);
      return root(rate => {
        const discounted = Array.from({ length: years }, (any, year) => dividend * ((1 + growth) / (1 + rate)) ** (year + 1));
        return sum(discounted) + discounted.at(-1) * (1 + terminal) / (rate - terminal) - price;
      }, terminal, faster + dividend * (1 + faster) / price + 1e-6);
    },
    variance: values => {
      const centre = mean(values);
      return sum(values.map(value => (value - centre) ** 2)) / (values.length - 1);
    },
    round: ([value, decimals]) => {
      const places = Math.trunc(Math.max(-300, Math.min(300, decimals)));
      const scaled = shift(Math.abs(value).toPrecision(14), places);
      return scaled === Infinity ? value : Math.sign(value) * shift(Math.round(scaled), -places);
    },
    'trimmed-mean': values => {
      const dropped = values.at(-1);
      return mean(sorted(values.slice(0, -1)).slice(dropped, Math.max(0, values.length - 1 - dropped)));
    },
    'weighted-mean': values => {
      const weights = values.slice(values.length / 2);
      return sum(weights.map((weight, at) => values[at] * weight)) / sum(weights);
    },
  };

  // The value of each node that the result needs, with some terms set and some peers left out of every list.
  function evaluate(shape, leaves, settings, without) {
    const values = new Map();
    const outcome = { values, reached: new Set(), peersMatter: false, impossible: undefined };
    outcome.value = at => {
      if (!values.has(at)) {
        const [operation, operands, term, owner] = shape.nodes[at];
        let value;
        if (owner === '' && settings.has(term)) {
          outcome.reached.add(term);
          value = settings.get(term);
        } else if (operation === 'value') {
          value = leaves.get(at);
        } else {
          outcome.peersMatter ||= operands.some(operand => shape.nodes[operand][3]);
          const known = operands.filter(operand => !without.has(shape.nodes[operand][3])).map(outcome.value);
          value = OPERATIONS[operation](known);
          // A fault, such as the logarithm of a negative number, must not pass for no value or be hidden by a later step.
          const faulty = operation !== 'if' && known.some(each => Math.abs(each) === Infinity);
          if (faulty || (Number.isNaN(value) && !known.some(Number.isNaN))) value = Infinity;
        }
        const none = Number.isNaN(value) && at !== shape.lines[0][0] && (owner || data.terms[term]?.optional);
        if (term && !none && !allows(data.terms[term], value)) outcome.impossible ??= data.terms[term].label;
        values.set(at, value);
      }
      return values.get(at);
    };
    shape.lines.filter(([, depth]) => depth === 0).forEach(([at]) => outcome.value(at));
    return outcome;
  }

  const allows = (term, value) => value >= term.least && value <= term.most;
  // Rounded as the program rounds: by the shortest decimal that stands for the number.
  const decimal = (value, fewest, most) => value.toLocaleString('en-US',
    { useGrouping: false, minimumFractionDigits: fewest, maximumFractionDigits: most }).replace(/^-(?=[0.]+$)/, '');
  const inUnits = (term, value) => term.percent ? shift(value, 2) : value;
  const show = (term, value) => Number.isNaN(value) ? 'none' : decimal(inUnits(term, value), term.decimals, term.decimals) + (term.percent ? '%' : '');
  const signed = text => /^-|^[0.]+$/.test(text) ? text : `+${text}`;
  const quote = word => /^[\w%+,./:@-][\w%+,./:=@-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const flag = (name, value) => name + (value.startsWith('-') ? '=' : ' ') + quote(value);

  // What a reader typed, with a decimal point or comma. "1,234" could be either of two amounts, but only one beta.
  function parse(term, typed) {
    const text = typed.replace('\u2212', '-').replace(term.percent ? /\s*%$/ : /$/, '');
    if (!/^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(text) || (!term.percent && term.slip > 1000 && /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text))) {
      return { fault: words['not-a-number'] };
    }
    const number = decimal(Number(text.replace(',', '.')), 0, 15);
    const value = shift(number, term.percent ? -2 : 0);
    return allows(term, value) && Math.abs(value) < term.slip
      ? { value, text: number + (term.percent ? '%' : ''), doubt: Math.abs(value) >= term.huge ? words.huge : undefined }
      : { fault: words['out-of-range'] };
  }

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  const form = find('form');
  const controls = { case: find('[name=case]'), date: find('[name=date]') };
  // The changes outlast a change of date or case.
  const typed = new Map();
  const unticked = new Set();
  let view;
  let addressChanges = 0;
  let addressTimer;

  function listDates(wanted) {
    const { dates } = data.cases[controls.case.selectedIndex];
    controls.date.replaceChildren(...dates.map(({ date }) => new Option(date, date, false, date === wanted)));
    open();
  }

  function open() {
    const chosen = data.cases[controls.case.selectedIndex];
    const day = chosen.dates[controls.date.selectedIndex];
    const shape = data.shapes[day.shape];
    const numbers = day.leaves.split(' ').map(Number);
    const leaves = new Map(shape.nodes.flatMap(([operation], at) => operation === 'value' ? [at] : [])
      .map((at, index) => [at, numbers[index]]));
    const own = evaluate(shape, leaves, new Map(), new Set());
    view = { chosen, day, shape, leaves, own, fields: shape.inputs.map(at => field(at, shape.nodes[at][2], own.value(at))) };
    find('.inputs div').replaceChildren(...view.fields.map(({ label }) => label));
    find('.peers').hidden = !shape.peers.length;
    find('.peers div').replaceChildren(...shape.peers.map(tick));
    find('.basis').textContent = [[shape.lines[0][2], chosen.name, day.date].filter(Boolean).join(' · '), shape.note]
      .filter(Boolean).join('; ');
    update();
  }

  function field(at, name, value) {
    const term = data.terms[name];
    const usual = decimal(inUnits(term, value), 0, 4);
    const input = element('input', { type: 'text', name: `set-${name}`, value: typed.get(name) ?? usual, placeholder: usual });
    const note = element('small', {});
    input.oninput = () => {
      const text = input.value.trim();
      if (text === '' || text === usual) typed.delete(name); else typed.set(name, text);
      update();
    };
    const unit = element('span', {}, term.percent ? '%' : '');
    return { at, name, term, input, note, label: element('label', {}, element('span', {}, term.label), input, unit, note) };
  }

  function tick([symbol, name, dropped]) {
    const box = element('input', { type: 'checkbox', name: 'peer', value: symbol, checked: !unticked.has(symbol) });
    box.onchange = () => {
      if (box.checked) unticked.delete(symbol); else unticked.add(symbol);
      update();
    };
    const aside = [name === symbol ? '' : symbol, dropped ? words.dropped : ''].filter(Boolean).join(', ');
    return element('label', {}, box, element('span', {}, name, element('span', { className: 'small' }, aside && ` (${aside})`)));
  }

  // Why the command would not follow this tree; empty if it would.
  function refusal(outcome, without) {
    const { shape, own } = view;
    if (outcome.peersMatter) {
      // A peer is left out of every sector, and one without any is an error.
      const lists = [shape, ...data.cases.map(({ dates }) => data.shapes[dates[0].shape])].map(({ peers }) => peers);
      if (lists.some(peers => peers.length && peers.every(([symbol]) => without.has(symbol)))) return words['no-peers'];
      if (shape.quorums.some(at => outcome.value(at) >= data.quorum !== own.value(at) >= data.quorum)) return words.quorum;
      const turns = at => !without.has(shape.nodes[at][3]) && !Object.is(outcome.value(at), own.value(at));
      if (shape.screen?.some(turns)) return words.screen;
      if (shape.lostYear && (without.size || shape.lostYear.some(term => outcome.reached.has(term)))) return words['lost-year'];
    }
    return outcome.impossible === undefined ? '' : `${words.impossible} “${outcome.impossible}”.`;
  }

  function command(settings, without) {
    const { chosen, day } = view;
    // A study's key would remove an earlier entry of figures that it excludes.
    const isEntry = ({ term }) => term.key.includes('.');
    // An estimate's study is saved beside its page, and so is found wherever the two are moved.
    const study = data.beside && location.protocol === 'file:'
      ? decodeURIComponent(new URL('study', location).pathname).replace(/^\/(?=\w:)/, '') : data.study;
    return ['wacc explain', quote(study),
      ...['scenario', 'sector'].filter(part => chosen[part]).map(part => flag(`--${part}`, chosen[part])),
      flag('--date', day.date),
      ...data.flags.map(given => flag(...given.split(/ (.*)/s))),
      ...[...settings].sort((a, b) => isEntry(a) - isEntry(b)).map(({ term, text }) => flag('--set', `${term.key}=${text}`)),
      ...[...without].map(symbol => flag('--without', symbol))].join(' ');
  }

  function update() {
    const { shape, leaves, own, fields } = view;
    const entries = fields.filter(({ name }) => typed.has(name)).map(each => ({ ...each, ...parse(each.term, typed.get(each.name)) }));
    const sound = entries.filter(({ fault }) => !fault);
    const without = new Set(shape.peers.map(([symbol]) => symbol).filter(symbol => unticked.has(symbol)));
    const outcome = evaluate(shape, leaves, new Map(sound.map(({ name, value }) => [name, value])), without);
    const faulty = entries.find(({ fault }) => fault);
    const refused = faulty ? `${faulty.term.label}: ${faulty.fault}` : refusal(outcome, without);
    for (const { at, name, term, input, note } of fields) {
      const entry = entries.find(each => each.name === name);
      input.classList.toggle('set', Boolean(entry));
      input.setAttribute('aria-invalid', Boolean(entry?.fault));
      // An input that is left alone may still follow the peers, or another input.
      const follows = !refused && outcome.values.has(at) && !Object.is(outcome.value(at), own.value(at));
      note.textContent = entry ? entry.fault ?? entry.doubt ?? (outcome.reached.has(name) ? '' : words.replaced)
        : follows ? `${words['what-if']}: ${show(term, outcome.value(at))}` : '';
    }
    const [root] = shape.lines[0];
    const termAt = at => data.terms[shape.nodes[at][2]];
    const gap = outcome.value(root) - own.value(root);
    section.classList.toggle('changed', entries.length + without.size > 0);
    find('.own').textContent = show(termAt(root), own.value(root));
    find('.value').textContent = refused ? '–' : show(termAt(root), outcome.value(root));
    find('.value').dataset.exact = refused ? '' : outcome.value(root);
    find('.difference').textContent = refused ? '–'
      : termAt(root).percent ? `${signed(decimal(gap * 1e4, 1, 1))} ${words.points}` : signed(show(termAt(root), gap));
    const doubted = entries.find(({ doubt }) => doubt);
    find('.refusal').textContent = refused || (doubted ? `${doubted.term.label}: ${doubted.doubt}` : '');
    find('tbody').replaceChildren(...shape.lines.map(([at, depth, label]) => element('tr', { className: depth ? '' : 'strong' },
      element('td', { style: `--depth:${depth}` }, label),
      element('td', { className: 'number' }, show(termAt(at), own.value(at))),
      element('td', { className: 'number supposed' }, refused || !outcome.values.has(at) ? '' : show(termAt(at), outcome.value(at))))));
    find('.command').hidden = Boolean(faulty);
    find('code').textContent = command(sound.filter(({ name }) => outcome.reached.has(name)), outcome.peersMatter ? without : []);
    keepInAddress();
  }

  // The changes go in the address's query, which leaves its fragment to the list of contents.
  function keepInAddress() {
    const { chosen, day } = view;
    const isUsual = chosen === data.cases[0] && day === chosen.dates[0] && !typed.size && !unticked.size;
    const address = new URL(location);
    for (const key of ['scenario', 'sector', 'date', 'set', 'without']) address.searchParams.delete(key);
    if (!isUsual) {
      [...['scenario', 'sector'].filter(part => chosen[part]).map(part => [part, chosen[part]]), ['date', day.date],
        ...[...typed].map(entry => ['set', entry.join('=')]), ...[...unticked].map(symbol => ['without', symbol])]
        .forEach(([key, value]) => address.searchParams.append(key, value));
    }
    const write = () => {
      try {
        history.replaceState(null, '', address);
      } catch {
        // A preview in a mail program has no address of its own, and the what-if works without one.
      }
    };
    // Browsers refuse about a hundred quick changes of address, so after many the page waits for a pause.
    clearTimeout(addressTimer);
    if (address.href === location.href) return;
    if (addressChanges++ < 80) write(); else addressTimer = setTimeout(write, 400);
  }

  // A report is replaced each night, so an address may name a date or an input that it no longer has.
  function restoreFromAddress() {
    const query = new URLSearchParams(location.search);
    const place = !query.has('date') ? 0
      : data.cases.findIndex(one => ['scenario', 'sector'].every(part => one[part] === (query.get(part) ?? '')));
    controls.case.selectedIndex = Math.max(0, place);
    query.getAll('set').map(entry => entry.split(/=(.*)/s)).forEach(([name, text]) => typed.set(name, text ?? ''));
    query.getAll('without').forEach(symbol => unticked.add(symbol));
    listDates(query.get('date'));
    section.hidden = false;
    if (query.has('date')) {
      const isOffered = name => data.shapes.some(({ inputs, nodes }) => inputs.some(at => nodes[at][2] === name));
      const isPeer = symbol => data.shapes.some(({ peers }) => peers.some(([own]) => own === symbol));
      find('.outdated').hidden = place >= 0 && view.day.date === query.get('date')
        && [...typed.keys()].every(isOffered) && [...unticked].every(isPeer);
      if (!location.hash) section.scrollIntoView();
    }
  }

  controls.case.replaceChildren(...data.cases.map(({ name }) => new Option(name)));
  controls.case.parentElement.hidden = data.cases.length === 1;
  controls.case.onchange = () => listDates(controls.date.value);
  controls.date.onchange = open;
  find('[name=undo]').onclick = () => {
    typed.clear();
    unticked.clear();
    open();
  };
  form.onsubmit = event => event.preventDefault();
  restoreFromAddress();
  document.querySelector('nav [href="#what-if"]')?.removeAttribute('hidden');
})();
