/** A diagram with the controls to step through it. A finding shows at the last step, so its run opens there. */
function createPlayer(run, opensAtEnd) {
  const { diagram, steps } = drawDiagram(run);
  const panel = el('aside.state');
  const position = withAttributes(el('span.position'), { 'aria-live': 'polite' });
  const last = steps.length - 1;
  let current;

  const moves = [
    { key: 'Home', sign: '«', label: 'First step', target: () => 0 },
    { key: 'ArrowLeft', sign: '‹', label: 'Previous step', target: () => Math.max(0, current - 1) },
    { key: 'ArrowRight', sign: '›', label: 'Next step', target: () => Math.min(last, current + 1) },
    { key: 'End', sign: '»', label: 'Last step', target: () => last },
  ];
  const buttons = moves.map(move => labelled(el('button', move.sign), move.label));

  function show(index, dimsTheRest = true) {
    current = index;
    steps.forEach((step, each) => {
      step.classList.toggle('current', each === index);
      step.classList.toggle('future', dimsTheRest && each > index);
    });
    moves.forEach((move, each) => buttons[each].setAttribute('aria-disabled', move.target() === index));
    position.textContent = `Step ${index + 1} of ${steps.length}`;
    panel.replaceChildren(...drawState(part(run.steps[index]), part(index > 0 ? part(run.steps[index - 1]).state : run.before)));
  }

  function take(move) {
    show(move.target());
    steps[current].scrollIntoView({ block: 'nearest' });
  }

  /** Whether the key is one of the player's. */
  function press(key) {
    const move = moves.find(each => each.key === key);
    if (move) take(move);
    return Boolean(move);
  }

  steps.forEach((step, index) => step.addEventListener('click', () => show(index)));
  buttons.forEach((button, index) => button.addEventListener('click', () => take(moves[index])));
  show(opensAtEnd ? last : 0, false);
  const controls = el('.controls', buttons, position, el('small', el('kbd', '←'), ' ', el('kbd', '→'), ' or click a step'), drawLegend());
  const scroller = el('.scroller', diagram);
  const reveal = () => scroller.scrollTo(0, opensAtEnd ? scroller.scrollHeight : 0);
  return { element: el('.player', el('.stage', controls, scroller), panel), press, reveal };
}

