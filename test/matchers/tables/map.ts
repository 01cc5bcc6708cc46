import * as h from '../../../index';
import { refuses, row } from './row';

const ARRAY = [[], 'was [] (an array, not a Map, plain object, Headers or URLSearchParams)'];

export const map = {
  hasEntry: [
    row(h.hasEntry('A', '1'), 'a map with the entry "A" => "1"', {
      match: [
        [{ A: '1' }, '.A was "1", expected not "1"'],
        [new Headers({ a: '1' }), '.get("a") was "1", expected not "1"'],
        [new URLSearchParams('A=0&A=1'), '.get("A") was "1", expected not "1"'],
      ],
      mismatch: [
        [new Map([['A', '2']]), '.get("A") was "2", expected "1"'],
        [{ a: '1' }, '.A was missing (there is "a"); the keys were ["a"]'],
      ],
      unjudged: [ARRAY],
    }),
    row(h.hasEntry(h.startsWith('x'), 1), 'a map with the entry a string starting with "x" => <1>', {
      match: [[{ xa: 0, xb: 1 }, '.xb was <1>, expected not <1>']],
      mismatch: [
        [
          new Map([[5, 0]]),
          'had no key matching a string starting with "x" in [5]; the nearest: | .get(5) was <0>, expected <1>',
        ],
      ],
      unjudged: [
        [
          new Map([[5, 1]]),
          'had no key matching a string starting with "x" in [5]; the nearest: | .keys()[0] was <5> (a number, not a string), expected a string starting with "x"',
        ],
      ],
    }),
    refuses(() => h.hasEntry('a'), TypeError, 'hasKey'),
  ],
  hasKey: [
    row(h.hasKey(1), 'a map with the key <1>', {
      match: [
        [{ 1: undefined }, '["1"] was present'],
        [new Map([[1, 0]]), '.get(1) was present'],
      ],
      mismatch: [[new Map([['1', 0]]), '.get(1) was missing (there is "1"); the keys were ["1"]']],
      unjudged: [ARRAY],
    }),
    row(h.hasKey('toString'), 'a map with the key "toString"', {
      mismatch: [[{}, '.toString was missing; the keys were []']],
    }),
  ],
  hasValue: [
    row(h.hasValue(5), 'a map with the value <5>', {
      match: [[{ a: 5 }, '.a was <5>, expected not <5>']],
      mismatch: [
        [
          { a: 0, b: 4 },
          'had no value matching <5> in { a: 0, b: 4 }; the nearest: | .b was <4>, expected <5>',
        ],
      ],
      unjudged: [ARRAY],
    }),
  ],
};
