// The address names what is shown: "#3" is the fourth result, and "#3/0" its first finding.
const addressOf = (result, finding) => finding === undefined ? `#${result}` : `#${result}/${finding}`;
const link = (address, selector, ...children) => withAttributes(el(`a.${selector}`, children), { href: address });
const signs = { passed: '✓', failed: '✕', inconclusive: '?', skipped: '–', warned: '!' };
const toneOf = result => ['passed', 'skipped'].includes(result.verdict) && result.findings.length + part(result.warnings).length > 0 ? 'warned' : result.verdict;
const bestAddress = index => addressOf(index, data.results[index].verdict === 'failed' && data.results[index].findings.length > 0 ? 0 : undefined);
const tonesWorstLast = ['skipped', 'passed', 'warned', 'inconclusive', 'failed'];
const leading = data.entries.filter(entry => entry.fails || data.isSearch);
const main = el('main');
let player = null;

// Levels as a spec writes them: "23, 26-30".
function rangeText(levels) {
  const runs = [];
  for (const api of levels) {
    if (runs.at(-1)?.at(-1) === api - 1) runs.at(-1).push(api);
    else runs.push([api]);
  }
  return runs.map(run => run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join(', ')).join(', ');
}

// The result that stands for several: the worst, at its newest level.
function worstOf(indices) {
  const rank = index => tonesWorstLast.indexOf(toneOf(data.results[index]));
  return indices.toSorted((a, b) => rank(a) - rank(b)).at(-1);
}

function drawHeader() {
  const [word, tone] = data.headline ? [data.headline, 'warned']
    : [['Holds', 'passed'], ['Does not hold', 'failed'], ['Error', 'failed'], ['Inconclusive', 'inconclusive']][data.exitCode];
  document.title = `${word}: servicelaunch ${data.command}`;
  return el('header.top', el('h1', 'ServiceLaunch ', el('span', data.command)), el(`span.badge.${tone}`, word), el('p', data.conclusion));
}

function drawEntries(title, entries) {
  const group = el('details.group', el('summary', title, el('span.count', entries.length)), entries.map(entry =>
    link(addressOf(entry.result, entry.finding), `entry.searchable.${entry.fails ? 'failed' : 'warned'}`,
      el('b', entry.title), el('span', entry.about), el('small', `${entry.label} · ${entry.levels}`))));
  group.open = true;
  return entries.length > 0 && group;
}

function drawScore(results) {
  const tried = results.filter(result => result.verdict !== 'skipped');
  const passed = tried.filter(result => result.verdict === 'passed').length;
  const tone = tried.length === 0 ? 'skipped' : passed === tried.length ? 'passed' : tried.some(result => result.verdict === 'failed') ? 'failed' : 'inconclusive';
  return el(`span.score.${tone}`, tried.length === 0 ? signs.skipped : `${passed}/${tried.length}`);
}

function drawScenario(indices) {
  const cells = data.ranges.map(range => {
    const index = worstOf(indices.filter(each => range.includes(data.results[each].api)));
    if (index === undefined) return el('span');
    const result = data.results[index];
    return labelled(link(bestAddress(index), `cell.${toneOf(result)}`, signs[toneOf(result)]),
      [`API ${result.api}: ${result.verdict}`, ...result.findings.map(finding => finding.id)].join(', '));
  });
  const shown = indices.findLast(index => data.results[index].verdict === 'failed') ?? indices.at(-1);
  return el('.line.scenario.searchable', link(bestAddress(shown), 'name', data.results[shown].name), cells);
}

function drawTopics() {
  const names = [...new Set(data.results.map(result => result.topic))].sort();
  const topics = names.map(name => {
    const results = data.results.filter(result => result.topic === name);
    const topic = el('details.topic',
      el('summary.line', el('b', name), data.ranges.map(range => drawScore(results.filter(result => range.includes(result.api))))),
      data.scenarios.filter(indices => data.results[indices[0]].topic === name).map(drawScenario));
    topic.open = names.length === 1;
    return topic;
  });
  const table = el('.topics', el('.line.levels', el('span', 'Passed, by API level'), data.ranges.map(range => el('span', rangeText(range)))), topics);
  table.style.setProperty('--levels', data.ranges.length);
  return names.length > 0 && table;
}

function drawNavigation() {
  const search = labelled(withAttributes(el('input'), { type: 'search', placeholder: 'Filter' }), 'Filter by name');
  const navigation = el('nav',
    search,
    drawEntries(data.isSearch ? 'Findings' : 'Failures', leading),
    data.warnings.length > 0 && el('section.notes.warnings', el('h4', 'Warnings'),
      data.warnings.map(([title, sentence]) => el('p', el('b', title), ' ', sentence))),
    drawTopics(),
    drawEntries('Also found', data.entries.filter(entry => !leading.includes(entry))),
    data.notes.length > 0 && el('section.notes', el('h4', 'Notes'), data.notes.map(note => el('p', note))));
  search.addEventListener('input', () => {
    const wanted = search.value.toLowerCase();
    for (const item of navigation.querySelectorAll('.searchable')) item.hidden = !item.textContent.toLowerCase().includes(wanted);
    for (const group of navigation.querySelectorAll('details')) {
      group.hidden = !group.querySelector('.searchable:not([hidden])');
      if (wanted) group.open = true;
    }
  });
  return navigation;
}

function drawTabs(index, chosen) {
  const result = data.results[index];
  const tab = (address, isCurrent, selector, ...children) => withAttributes(link(address, `tab.${selector}`, children), { 'aria-current': isCurrent });
  // Levels with the same verdict, findings and runs share a tab.
  const alikeLevels = Map.groupBy(data.scenarios.find(indices => indices.includes(index)), other => {
    const { verdict, note, example, findings, warnings } = data.results[other];
    return JSON.stringify([verdict, note, example, findings, warnings]);
  });
  const siblings = [...alikeLevels.values()].map(indices => {
    const other = indices.includes(index) ? index : indices.at(-1);
    const levels = rangeText(indices.map(each => data.results[each].api));

    // Going to another level keeps to the same finding, if that level has it.
    const { findings } = data.results[other];
    const alike = findings.findIndex(each => each.id === chosen?.id && each.summary === chosen.summary);
    const same = alike >= 0 ? alike : findings.findIndex(each => each.id === chosen?.id);
    const tone = toneOf(data.results[other]);
    return tab(same >= 0 ? addressOf(other, same) : bestAddress(other), other === index, tone, el('i', signs[tone]), ` API ${levels}`);
  });

  // The findings of a search are many, and the list on the left has them all.
  const runs = data.isSearch ? [] : [
    result.example !== null && tab(addressOf(index), !chosen, '', 'plainest run'),
    ...result.findings.map((finding, each) => tab(addressOf(index, each), finding === chosen, '', finding.id)),
  ].filter(Boolean);
  return el('.tabs', el('.levels', siblings), runs.length > 1 && el('.runs', runs));
}

function drawFinding(finding) {
  const details = part(finding.details).map(line => {
    const [, label, rest] = line.match(/^([A-Z][\w -]{2,32}:)( .*)$/) ?? [null, null, line];
    return el('p.detail', label && el('b', label), rest);
  });
  return el(`.finding.${finding.fails ? 'failed' : 'warned'}`,
    el('small', el('b', finding.label), ` · ${finding.id}`, finding.location && [' · ', el('code', finding.location)]),
    el('p.summary', finding.summary),
    details);
}

function showAddress() {
  const first = leading[0];
  const [, wanted, findingIndex] = (location.hash || (first ? addressOf(first.result, first.finding) : '')).match(/^#(\d+)(?:\/(\d+))?$/) ?? [];
  const index = wanted < data.results.length ? Number(wanted) : 0;
  const result = data.results[index];
  const errors = data.errors.length > 0 && el('.finding.failed.errors', el('small', el('b', 'errors')), data.errors.map(error => el('p.detail', error)));
  if (!result) return main.replaceChildren(errors || el('p.none', 'Nothing was tried.'));

  const finding = result.findings[findingIndex] ?? (result.example === null ? result.findings[0] : undefined);
  const run = part(finding ? finding.run : result.example);
  const facts = [result.location ?? result.topic, result.states > 0 && `${result.states.toLocaleString('en')} states`, result.note];
  player = run && createPlayer(run, Boolean(finding));
  main.replaceChildren(...[
    errors,
    el('.title', el('h2', result.name), el(`span.badge.${result.verdict}`, result.verdict)),
    el('p.facts', facts.filter(Boolean).join(' · ')),
    drawTabs(index, finding),
    finding && drawFinding(finding),
    ...part(result.warnings).map(([id, sentence]) => el('.finding.warned.warning', el('small', el('b', 'warning'), ` · ${id}`), el('p.detail', sentence))),
    player?.element,
  ].filter(Boolean));
  player?.reveal();

  const here = [addressOf(index, finding && result.findings.indexOf(finding)), bestAddress(index)];
  for (const each of document.querySelectorAll('nav a.cell, nav a.entry')) {
    each.setAttribute('aria-current', each.getAttribute('href') === here[each.matches('.cell') ? 1 : 0]);
  }
}

document.body.append(drawHeader(), drawNavigation(), main);
addEventListener('hashchange', () => {
  showAddress();
  main.scrollIntoView({ block: 'nearest' });
});
addEventListener('keydown', event => {
  if (event.target.matches('input') || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (player?.press(event.key)) event.preventDefault();
});
showAddress();
