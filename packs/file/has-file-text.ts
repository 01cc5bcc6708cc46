import { anyOf, equivalentTo, isBoolean, isString, isUndefined, type Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, searchableTextOf, wrongArgument } from '../shared/arguments';
import { encodingName } from '../shared/decode';
import { phrase, shown } from '../shared/phrase';
import { type Advice, checkText, type TextOptions, withLineFeeds } from './file-text';
import { contentMatcher, type FilePath } from './path-matcher';

const ADVICE: Advice = {
  forEncoding: "pass its encoding, as in { encoding: 'windows-1252' } or 'utf-16le'",
  forLineEnds: 'pass { anyLineEnds: true }',
};

/**
 * Matches a file by its text. The file is read as UTF-8, unless it has a byte-order mark. It *cannot judge* bytes
 * that are not valid text, or text that would match with other line ends.
 *
 * @param text - The whole text, a RegExp that searches, or a matcher.
 * @param options - `encoding`, such as `'windows-1252'`, which any mark must agree with; `anyLineEnds: true` reads CRLF and CR as LF.
 * @example
 * ```ts
 * assertThat('LICENSE', hasFileText(/^MIT License\n/, { anyLineEnds: true }));
 * assertThat('LICENSE', hasFileText(/GPL/)); // fails: was "LICENSE", a file (text) was …
 * ```
 */
export const hasFileText = factory(
  { name: 'hasFileText', required: ['text'], optional: ['options'] },
  (text: ExpectedText, options: { encoding?: string; anyLineEnds?: boolean } = {}): Matcher<FilePath> => {
    const { encoding, anyLineEnds } = readOptions(options);
    const matcher = searchableTextOf(
      'hasFileText',
      anyLineEnds && typeof text === 'string' ? withLineFeeds(text) : text,
    );
    return contentMatcher(
      'hasFileText',
      () => phrase`a file whose text is ${shown(matcher)}${anyLineEnds ? ', with any line ends' : ''}`,
      (bytes, check) => checkText(check, { bytes }, matcher, { encoding, anyLineEnds }, ADVICE),
    );
  },
);

function readOptions(options: unknown): TextOptions {
  const fits = equivalentTo({
    encoding: anyOf(isUndefined(), isString()),
    anyLineEnds: anyOf(isUndefined(), isBoolean()),
  });
  if (!fits.matches(options)) {
    throw wrongArgument('hasFileText', 'options of the form { encoding, anyLineEnds }', options);
  }
  const { encoding, anyLineEnds } = options as TextOptions;
  // Node's own name for UTF-16 is not one of the web's.
  const label = encoding?.replace(/^utf16le$/i, 'utf-16le');
  if (label !== undefined && encodingName(label) === undefined) {
    throw wrongArgument(
      'hasFileText',
      "an encoding that TextDecoder knows, such as 'windows-1252'",
      encoding,
    );
  }
  return { encoding: label, anyLineEnds };
}
