import * as h from '../../../index';
import { raise, withThrowingGetter } from '../../support/values';
import { refuses, row } from './row';

const NULL = [null, 'was null (not an object)'];

export const object = {
  isVariant: [
    row(h.isVariant({ ok: true }), 'the variant { ok: true }', {
      match: [[{ ok: true, value: 1 }, '.ok was <true>, expected not <true>']],
      mismatch: [
        [{ ok: false, error: 'no' }, 'was { ok: false, error: "no" } | .ok was <false>, expected <true>'],
      ],
      unjudged: [NULL],
    }),
    refuses(() => h.isVariant({}), TypeError, '{ ok: true }'),
    refuses(() => h.isVariant({ id: h.anything() }), TypeError, 'hasProperties'),
    refuses(() => h.isVariant('ok'), TypeError, 'a plain object'),
  ],
  containsAnywhere: [
    row(
      h.containsAnywhere(h.hasKey('pin')),
      'a value that contains, at any depth, a map with the key "pin"',
      {
        match: [[{ users: [1, { pin: 2 }] }, '.users[1].pin was present']],
        mismatch: [
          [{ a: [1, 'pin', null] }, 'had no such part in { a: [1, "pin", null] }'],
          [5, 'had no such part in <5>'],
        ],
        unjudged: [
          [null, 'was null (not data to search)'],
          [
            { file: new Uint8Array(1) },
            '.file was bytes, in which a match could hide | Hint: decode them, and search the text.',
          ],
        ],
      },
    ),
    refuses(() => h.containsAnywhere((part) => part), TypeError, 'satisfies'),
  ],
  hasProperty: [
    row(h.hasProperty('a.b', 1), 'an object with { "a.b": 1 }', {
      match: [
        [{ 'a.b': 1 }, '["a.b"] was <1>, expected not <1>'],
        [Object.create({ 'a.b': 1 }), '["a.b"] was <1>, expected not <1>'],
      ],
      mismatch: [[{ a: { b: 2 } }, '["a.b"] was missing, expected <1>']],
      unjudged: [NULL, [withThrowingGetter('a.b'), '["a.b"] threw Error("G") when read, expected <1>']],
    }),
    row(h.hasProperty('length'), 'an object with the property "length"', {
      match: [
        ['', '.length was present'],
        [{ length: undefined }, '.length was present'],
      ],
      mismatch: [[{ lenght: 1 }, '.length was missing (there is "lenght") from { lenght: 1 }']],
    }),
    row(h.hasProperty('a', undefined), 'an object with { a: undefined }', {
      mismatch: [
        [{}, '.a was missing, expected undefined'],
        [{ a: 1 }, '.a was <1>, expected undefined'],
      ],
    }),
    refuses(() => h.hasProperty({ a: 1 }), TypeError, 'hasProperties'),
  ],
  hasPropertyAtPath: [
    row(h.hasPropertyAtPath('a[0]["b.c"]', 1), 'an object with <1> at .a[0]["b.c"]', {
      match: [[{ a: [{ 'b.c': 1 }] }, '.a[0]["b.c"] was <1>, expected not <1>']],
      mismatch: [[{ a: [] }, '.a[0] was missing from []']],
      unjudged: [
        NULL,
        [{ a: null }, '.a was null (not an object), expected an object with <1> at .a[0]["b.c"]'],
      ],
    }),
    row(h.hasPropertyAtPath(['a', 'b']), 'an object with a property at .a.b', {
      match: [[{ a: { b: 0 } }, '.a.b was present']],
      mismatch: [[{ a: 1 }, '.a.b was missing from <1>']],
    }),
    ...['', 'a..b', 'a[x]', 'a[0', [], [null], 5].map((path) =>
      refuses(() => h.hasPropertyAtPath(path), TypeError, "'a.b[0]'"),
    ),
  ],
  hasProperties: [
    row(h.hasProperties({ a: undefined, b: { c: 1 } }), 'an object with { a: undefined, b: { c: 1 } }', {
      match: [
        [
          { a: undefined, b: { c: 1 }, z: 0 },
          'matched in every part | .a was undefined, expected not undefined | .b was { c: 1 }, expected not { c: 1 }',
        ],
      ],
      mismatch: [
        [
          { b: { c: 1, d: 2 } },
          '2 differences | .a was missing, expected undefined | .b.d <2> was not expected | Hint: a plain object must match whole. To allow more keys, write hasProperties({ … }) in its place, or hasDeepProperties({ … }) for every level. To mean the whole object, write equalTo({ … }).',
        ],
      ],
      unjudged: [NULL],
    }),
    refuses(() => h.hasProperties(new Map([['a', 1]])), TypeError, 'a plain object'),
    refuses(() => h.hasProperties(h.anything()), TypeError, 'a plain object'),
  ],
  hasDeepProperties: [
    row(h.hasDeepProperties({ a: [{ size: 0 }] }), 'an object with at least { a: [{ size: 0 }] }', {
      match: [[{ a: [new Set()], z: 0 }, 'was { a: [Set {}], z: 0 }']],
      mismatch: [
        [{ a: [{ size: 0 }, 2] }, '.a[1] <2> was not expected'],
        [{ a: [{}] }, '.a[0].size was missing, expected <0>'],
        [{ a: [1] }, '.a[0] was <1>, expected { size: 0 } (a number, not an object)'],
      ],
      unjudged: [NULL, [{ a: [null] }, '.a[0] was null, expected { size: 0 }']],
    }),
    row(h.hasDeepProperties({ m: new Map([[1, 2]]) }), 'an object with at least { m: Map { 1 => 2 } }', {
      mismatch: [[{ m: [] }, '.m was [], expected Map { 1 => 2 } (an array, not a Map)']],
    }),
    refuses(() => h.hasDeepProperties('a'), TypeError, 'a plain object'),
  ],
  hasToString: [
    {
      runsUserCode: true,
      ...row(h.hasToString('1,2'), 'a value whose toString() is "1,2"', {
        match: [[[1, 2], '.toString() was "1,2", expected not "1,2"']],
        mismatch: [[1, '.toString() was "1", expected "1,2"']],
        unjudged: [
          NULL,
          [{ toString: () => raise() }, '.toString() threw Error("G") when read, expected "1,2"'],
        ],
      }),
    },
    refuses(() => h.hasToString(5), TypeError, 'a string or a matcher'),
  ],
};
