/**
 * @jest-environment jsdom
 * @jest-environment-options { "customExportConditions": ["node"] }
 */
import { render } from '@testing-library/react';
import { mount } from '@vue/test-utils';
import { load } from 'cheerio/slim';
import { createElement } from 'react';
import * as dom from '../../packs/dom';
import { mismatchOf, verdictOf } from '../support/outcome';

const list = () => mount({ template: '<ul><li v-for="item in []">{{ item }}</li></ul>' });

test('an empty v-for leaves an empty element', () => {
  expect(verdictOf(list().element, dom.isEmptyElement())).toBe('match');
});

test.each([
  { make: list, hint: 'use wrapper.element' },
  { make: () => list().find('ul'), hint: 'use wrapper.element' },
  { make: () => render(createElement('p')), hint: 'use its container' },
  { make: () => load('<p>')('p'), hint: 'parse selection.toString()' },
  { make: () => '<p>Hello</p>', hint: 'DOMParser' },
])('what stands for an element cannot be judged, and gets a short hint: $hint', ({ make, hint }) => {
  for (const matcher of [dom.isVisible(), dom.isInDocument(), dom.hasText('a')]) {
    expect(verdictOf(make(), matcher)).toBe('unjudged');
    expect(mismatchOf(make(), matcher)).toContain(hint);
    expect(mismatchOf(make(), matcher).length).toBeLessThan(150);
  }
});
