/** Shows the state after a step, and marks what the step changed. */
function drawState(step, before) {
  const now = part(step.state);
  const changed = (a, b) => JSON.stringify(a) === JSON.stringify(b) ? '' : 'changed';
  const chips = items => items.length > 0 ? items.map(item => el('code.chip', item)) : el('span.none', 'empty');
  const machine = (state, old) => el(`span.machine.${changed(state, old)}`, state);
  const section = (title, content) => content.length > 0 && el('section', el('h4', title), content);

  const list = (name, key) => el(`.fact.${key}.${changed(now[key], before?.[key] ?? [])}`, el('code', name), el('span', chips(now[key])));

  const services = now.services.map(part).map(service => {
    const old = before?.services.map(part).find(each => each.id === service.id);
    return el('.record.service',
      el('.fact', withAttributes(el('b', service.name), { title: service.id }), machine(service.state, old?.state)),
      service.traits.length > 0 && el('small', service.traits.join(', ')));
  });

  const processes = now.processes.map(part).map(process => {
    const old = before?.processes.map(part).find(each => each.pid === process.pid);
    return el('.record.process',
      el('.fact', el('span', el('b', process.name), ' ', el('small', `pid\u00a0${process.pid}`)), machine(process.state, old?.state)),
      el(`.fact.queue.${changed(process.queue, old?.queue ?? [])}`, el('small', 'queue'), el('span', chips(process.queue))),
      process.connections.map(([name, state], index) =>
        el('.fact.connection', el('small', `connection ${name}`), machine(state, old?.connections[index]?.[1]))));
  });

  const dead = now.unnoticed.map(pid => el('.record.process',
    el('.fact', el('b', `pid ${pid}`), machine('Dead', before?.unnoticed.includes(pid) && 'Dead')),
    el('small', 'The system has not noticed yet.')));

  const calls = part(step.calls).map(part).map(([kind, depth, method]) => {
    const dot = method.lastIndexOf('.') + 1;
    const line = withAttributes(el(`.call.${kind}`, el('span', method.slice(0, dot)), el('wbr'), method.slice(dot)), { title: method });
    line.style.setProperty('--depth', depth);
    return line;
  });

  return [
    el('header', el('small', step.actor), el('b', step.action)),
    section('After this step', [
      el(`.fact.${changed(now.time, before?.time ?? '0ms')}`, el('span', 'Clock'), el('code.chip', now.time)),
      list('mPendingServices', 'pending'),
      list('mRestartingServices', 'restarting'),
      list('mDestroyingServices', 'destroying'),
    ]),
    section('Services', services),
    section('Processes', [...processes, ...dead]),
    section('Call chain', calls),
  ].filter(Boolean);
}

