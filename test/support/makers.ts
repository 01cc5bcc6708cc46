import Immutable from 'immutable';

const { JSDOM } = requireNatively('jsdom');

export class Page extends Map {
  constructor(cursor) {
    super([['a', 1]]);
    this.cursor = cursor;
  }
}

class HttpError extends Error {
  #status;
  constructor(status) {
    super('failed');
    this.#status = status;
  }
  get status() {
    return this.#status;
  }
  get frames() {
    return this.stack.split('\n');
  }
  get trace() {
    return this.frames.join();
  }
}

const withPrivate = (convert, give) =>
  class Money {
    currency = 'EUR';
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    [convert]() {
      return give(this.#cents);
    }
  };

class Flagged {
  #flag;
  constructor(flag) {
    this.#flag = flag;
  }
  *[Symbol.iterator]() {
    yield 1;
  }
  equals(other) {
    return this.#flag === other.#flag;
  }
}

class Labelled {
  constructor(label) {
    this.label = label;
  }
  *[Symbol.iterator]() {
    yield { a: 1 };
  }
  equals() {
    return false;
  }
}

const { document } = new JSDOM().window;

function control(html, change) {
  const parent = document.createElement('form');
  parent.innerHTML = html;
  change(parent.firstChild);
  return parent;
}

const adding =
  (make, key = 'total') =>
  (n) =>
    Object.assign(make(), { [key]: n });
const of = (Class) => (n) => new Class(n);
const TAG = Symbol('tag');

/** Each makes equal values from one number and unequal ones from 1 and 2, and has the path at which those differ. */
export const makers = {
  'an array with a field': [adding(() => [1]), '.total'],
  'an array with a symbol': [adding(() => [1], TAG), '[Symbol(tag)]'],
  'a sparse array with a field': [adding(() => Array(2)), '.total'],
  'a subclass of Map': [of(Page), '.cursor'],
  'a Set with a field': [adding(() => new Set([{}])), '.total'],
  'a Date with a field': [adding(() => new Date(0)), '.total'],
  'a RegExp with a field': [adding(() => /a/), '.total'],
  'a URL with a field': [adding(() => new URL('http://h/')), '.total'],
  'a boxed string with a field': [adding(() => Object('ab')), '.total'],
  'bytes with a field': [adding(() => new Uint8Array(2)), '.total'],
  'a buffer with a field': [adding(() => new ArrayBuffer(2)), '.total'],
  'the items beside a field': [(n) => Object.assign([n], { total: 1 }), '[0]'],
  'an error with a getter': [of(HttpError), '.status'],
  'private state and toString': [of(withPrivate('toString', String)), '.toString()'],
  'private state and valueOf': [of(withPrivate('valueOf', Number)), '.valueOf()'],
  'private state and toJSON': [of(withPrivate('toJSON', (cents) => ({ cents }))), '.toJSON().cents'],
  'an iterable that its equals rejects': [of(Flagged), ''],
  'the field of such an iterable': [of(Labelled), '.label'],
  'an Immutable Map': [(n) => Immutable.Map({ a: [n] }), '.get("a")[0]'],
  'a checkbox': [
    (n) => control('<input type=checkbox>', (box) => (box.checked = n === 1)),
    '.querySelectorAll("input")[0].checked',
  ],
  'a half-ticked checkbox': [
    (n) => control('<input type=checkbox>', (box) => (box.indeterminate = n === 1)).firstChild,
    '.indeterminate',
  ],
  'a radio button': [
    (n) => control('<input type=radio>', (box) => (box.checked = n === 1)).firstChild,
    '.checked',
  ],
  'a text field': [(n) => control('<input>', (field) => (field.value = n)).firstChild, '.value'],
  'a text area': [(n) => control('<textarea></textarea>', (area) => (area.value = n)).firstChild, '.value'],
  'a list box': [
    (n) => control('<select multiple><option>a</select>', (list) => (list[0].selected = n === 1)),
    '.querySelectorAll("option")[0].selected',
  ],
  'a template': [(n) => control(`<template>${n}</template>`, () => {}).firstChild, '.content'],
  'an empty File': [(n) => new File([], `${n}.txt`), '.name'],
  'a Request with no body': [(n) => new Request(`http://h/${n}`), '.url'],
  'a Response with no body': [(n) => new Response(null, { headers: { id: n } }), '.headers.get("id")'],
};
