'use strict';

const data = JSON.parse(document.getElementById('data').textContent);

/** A shared part of the data, by its index. */
const part = index => index === null ? null : data.pool[index];

/** Makes an element from 'tag.class.class'. Strings among the children become text nodes, never markup. */
function el(selector, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag || 'div');
  element.classList.add(...classes.filter(Boolean));
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) element.append(child);
  }
  return element;
}

function withAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** A name that wraps at its dots and colons, if it must. */
const dotted = name => name.split(/(?=[.:])/).map(piece => [el('wbr'), piece]);

/** Text that wraps between words before it wraps within one. */
const words = text => text.split(/( )/).map(word => word === ' ' ? word : el('span.word', dotted(word)));

const labelled = (element, label) => withAttributes(element, { title: label, 'aria-label': label });

