const arrowKinds = ['twoWay', 'oneWay', 'deadObject', 'reply', 'spawn'];

/**
 * Draws a run as a sequence diagram, and returns it with its steps. Each lane is two columns of a grid,
 * so that the line between them is the lifeline and an arrow spans from one such line to another.
 */
function drawDiagram(run) {
  const lanes = part(run.lanes);
  const marksOfSteps = run.steps.map(step => part(part(step).marks));
  const spawned = new Set(marksOfSteps.flat().filter(([kind]) => kind === 'spawn').map(([, , to]) => to));
  const alive = lanes.map((_, lane) => !spawned.has(lane));

  function row(content, first, last) {
    content.style.gridColumn = `${first} / ${last}`;
    const lifelines = alive.map((isAlive, lane) => {
      const line = el(isAlive ? 'i.lifeline' : 'i.lifeline.absent');
      line.style.gridColumn = 2 * lane + 2;
      return line;
    });
    return el('.row', lifelines, content);
  }

  const across = content => row(content, 1, -1);

  /** A box may reach as far as the lifelines beside it, where it has one on each side. */
  function inLane(content, lane) {
    const reach = lane > 0 && lane < lanes.length - 1 ? 1 : 0;
    return row(content, 2 * lane + 1 - reach, 2 * lane + 3 + reach);
  }

  function drawMark([kind, from, to, text, offends, message]) {
    const style = `${kind}.${offends ? 'offends' : ''}`;
    if (arrowKinds.includes(kind) && from !== to) {
      const arrow = el(`.arrow.${style}.${from < to ? 'right' : 'left'}`, el('span.label', words(text), kind === 'deadObject' && ' (DeadObjectException)'));
      const drawn = row(arrow, 2 * Math.min(from, to) + 2, 2 * Math.max(from, to) + 2);
      if (kind === 'spawn') alive[to] = true;
      return drawn;
    }

    const box = el(`.box.${style}`, words(text), message && el('small', message));
    if (kind === 'death') alive[to] = false;
    return kind === 'outside' ? across(box) : inLane(box, to);
  }

  const steps = marksOfSteps.map((marks, index) => {
    const rows = marks.length > 0 ? marks.map(drawMark) : [across(el('.box.quiet', part(run.steps[index]).action))];
    if (run.ending && index === run.steps.length - 1) rows.push(across(el('.box.offends.ending', run.ending)));
    return el('.step', el('.number', index + 1), el('.rows', rows));
  });
  const heads = lanes.map(([name, pid]) => el('.lane', el('b', dotted(name)), el('small', pid ? `pid ${pid}` : '\u00a0')));
  const diagram = el('.diagram', el('.heads', heads), steps);
  diagram.style.setProperty('--lanes', lanes.length);
  return { diagram, steps };
}

function drawLegend() {
  const sample = (kind, text) => el('span', el(`i.arrow.right.${kind}`), text);
  return el('.legend', sample('twoWay', 'two-way'), sample('oneWay', 'one-way'), sample('reply', 'reply'));
}

