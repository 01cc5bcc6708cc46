import {
  type Description,
  equalTo,
  hasItem,
  hasProperty,
  is,
  type Matcher,
  not,
  StringDescription,
} from 'hamcrest-ts';
import { call } from '../../src/shared/call';
import type { Example, Verdict } from './examples';
import { watchForChange } from './state';

const RULES = {
  verdict: 'each example gets its verdict',
  negation: 'not swaps a match and a mismatch, and fails on what cannot be judged',
  nesting: 'the verdict is the same inside another matcher',
  repetition: 'a second run agrees with the first',
  change: 'the value is not changed',
  crash: 'no value crashes it',
  words: 'its words are not empty, and have no [object Object]',
} as const;

interface Fault {
  readonly rule: keyof typeof RULES;
  readonly what: string;
  readonly fix: string;
}

const IN_WORDS: Readonly<Record<Verdict, string>> = {
  matches: 'a match',
  mismatches: 'a mismatch',
  cannotJudge: 'cannot judge',
};

const NAME_THE_TYPE = "Name its type, with defineMatcher('number', …) or a TypeSafeMatcher";

/** The words for the first rule that a matcher breaks. */
export function firstBreach(
  matcher: Matcher<never>,
  examples: readonly Example[],
): ((description: Description) => unknown) | undefined {
  for (const example of [undefined, ...examples]) {
    const result = call(() => (example ? faultOn(matcher, example) : faultInDescription(matcher)));
    const fault = result.threw ? crash(result.error, example) : result.value;
    if (!fault) continue;
    return (description) => {
      description.appendText(`broke the rule "${RULES[fault.rule]}"`);
      if (example) description.appendText(`\n  on ${example.name}: `).appendValue(example.value);
      description.appendText(`\n  ${fault.what}\n  Fix: ${fault.fix}.`);
    };
  }
  return undefined;
}

function crash(error: unknown, example: Example | undefined): Fault {
  const fix = !example
    ? 'Correct describeTo'
    : /matches$/.test(example.verdict ?? '')
      ? 'Handle this value. If there is no answer for it, return check.cannotJudge(…)'
      : `${NAME_THE_TYPE}, so that it gets no other value. Print a value with appendValue`;
  return { rule: 'crash', what: `It threw ${shown(error)}.`, fix };
}

function faultInDescription(matcher: Matcher<never>): Fault | undefined {
  return faultInWords('description', String(new StringDescription().appendDescriptionOf(matcher)));
}

function faultOn(matcher: Matcher<never>, { value, verdict: wanted }: Example): Fault | undefined {
  const hasChanged = watchForChange(value);
  const changed = (): Fault | undefined =>
    hasChanged()
      ? {
          rule: 'change',
          what: 'The value is shown as it was left.',
          fix: 'Work on a copy, as toSorted does in place of sort',
        }
      : undefined;
  // A change would make the next run differ, so it is looked for at once.
  const answer: unknown = matcher.matches(value);
  const early = changed();
  if (early) return early;
  const isSteady = [1, 2].every(() => matcher.matches(value) === answer);
  const verdict = verdictOf(matcher, value);
  const words = wordsFor(matcher, value, verdict);
  if (!isSteady || wordsFor(matcher, value, verdict) !== words) {
    const fix = 'Keep no state between calls. A RegExp with the flag g or y has state too';
    return (
      changed() ?? {
        rule: 'repetition',
        what: `It gave ${isSteady ? 'other words' : 'another answer'} for the same value.`,
        fix,
      }
    );
  }
  if (!wanted) {
    // A matcher may rightly quote the text of an odd value.
    return faultInWords('mismatch', words.replace(/"[^"]+"/g, '"…"'));
  }
  return (
    faultInVerdict(answer, verdict, wanted) ??
    faultInNesting(matcher, value, verdict) ??
    (shown(value).includes('[object Object]')
      ? undefined
      : faultInWords(verdict === 'matches' ? 'text under not' : 'mismatch', words)) ??
    changed()
  );
}

/** Tells the three outcomes apart, as an assertion does. */
function verdictOf(matcher: Matcher<never>, value: unknown): Verdict {
  return is(matcher).matches(value) ? 'matches' : not(matcher).matches(value) ? 'mismatches' : 'cannotJudge';
}

function wordsFor(matcher: Matcher<never>, value: unknown, verdict: Verdict): string {
  const description = new StringDescription();
  (verdict === 'matches' ? not(matcher) : matcher).describeMismatch(value, description);
  return String(description);
}

function faultInVerdict(answer: unknown, verdict: Verdict, wanted: Verdict): Fault | undefined {
  if (answer !== (verdict === 'matches')) {
    const what = `Its matches() gave ${shown(answer)}, and an assertion finds ${IN_WORDS[verdict]}.`;
    return { rule: 'verdict', what, fix: 'Decide in one method, and return true or false from it' };
  }
  if (verdict === wanted) return undefined;
  const what = `The verdict was "${IN_WORDS[verdict]}", and not "${IN_WORDS[wanted]}".`;
  if (verdict === 'matches' || wanted === 'matches') {
    return { rule: 'verdict', what, fix: `Correct the matcher, or move the example to ${verdict}` };
  }
  return verdict === 'mismatches'
    ? {
        rule: 'negation',
        what: `${what} So it passes under not.`,
        fix: `${NAME_THE_TYPE}, and run other matchers through check`,
      }
    : {
        rule: 'negation',
        what: `${what} So it fails under not too.`,
        fix: 'Let the matcher judge this type, or move the example to cannotJudge',
      };
}

function faultInNesting(matcher: Matcher<never>, value: unknown, verdict: Verdict): Fault | undefined {
  const { asymmetricMatch } = matcher as { asymmetricMatch?: (value: unknown) => unknown };
  const agrees = {
    hasProperty: verdictOf(hasProperty('part', matcher), { part: value }) === verdict,
    hasItem: verdictOf(hasItem(matcher), [value]) === verdict,
    equalTo: verdictOf(equalTo({ part: matcher }), { part: value }) === verdict,
    "a runner's toEqual":
      !asymmetricMatch || asymmetricMatch.call(matcher, value) === (verdict === 'matches'),
  };
  const [where] = Object.entries(agrees).find(([, isSame]) => !isSame) ?? [];
  const fix = 'Decide by the value alone, and leave asymmetricMatch as it is inherited';
  return where === undefined
    ? undefined
    : { rule: 'nesting', what: `Inside ${where}, the verdict was not "${IN_WORDS[verdict]}".`, fix };
}

function faultInWords(part: string, words: string): Fault | undefined {
  if (words.trim() === '') {
    return {
      rule: 'words',
      what: `Its ${part} was empty.`,
      fix: 'Append the words to the description. A returned string is not used',
    };
  }
  if (!words.includes('[object Object]')) return undefined;
  return {
    rule: 'words',
    what: `Its ${part} was ${shown(words)}.`,
    fix: 'Print a value or a matcher with appendValue, and not inside a string',
  };
}

function shown(value: unknown): string {
  return String(new StringDescription().appendValue(value));
}
