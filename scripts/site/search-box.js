// TypeDoc hands the text of the search box to lunr, for which punctuation is syntax: "toThrow()" finds nothing, and "node:test" throws.
// It has no option for that. So the box keeps showing what was typed, but its `value` gives only the words, as search.mjs indexes them.
{
  const box = document.getElementById('tsd-search-input');
  const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');

  const wordsIn = (typed) =>
    typed
      // Of `expect(list).not.toContain(1)`, only `toContain` is wanted.
      .replace(/(?<=\w)\(([^()]|\([^()]*\))*\)?/g, '')
      .replace(/\w*\.(?=\w)/g, '')
      .replace(/(?<=\w)[:/-](?=\w)/g, '')
      .replace(/\W+/g, ' ');

  Object.defineProperty(box, 'value', {
    get: () => wordsIn(get.call(box)),
    set: set.bind(box),
  });
}
