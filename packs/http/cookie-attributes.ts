import { type Check, isDate, type Matcher, type ValueOrMatcher } from 'hamcrest-ts';
import type { Cookie } from 'set-cookie-parser';
import { isObjectWithKeys, matcherOf, wrongArgument } from '../shared/arguments';
import { decidingReading } from '../shared/readings';

/**
 * The attributes that a cookie must have. A flag that was not sent is `false`, and any other attribute is `undefined`.
 *
 * @inline
 */
export interface CookieAttributes {
  httpOnly?: ValueOrMatcher<boolean>;
  secure?: ValueOrMatcher<boolean>;
  partitioned?: ValueOrMatcher<boolean>;
  sameSite?: ValueOrMatcher<string | undefined>;
  path?: ValueOrMatcher<string | undefined>;
  domain?: ValueOrMatcher<string | undefined>;
  maxAge?: ValueOrMatcher<number | undefined>;
  expires?: ValueOrMatcher<Date | undefined>;
}

type Name = keyof CookieAttributes;

export type AttributeMatchers = ReadonlyMap<Name, Matcher<never>>;

const TYPES: Readonly<Record<Name, string>> = {
  httpOnly: 'boolean',
  secure: 'boolean',
  partitioned: 'boolean',
  sameSite: 'string',
  path: 'string',
  domain: 'string',
  maxAge: 'number',
  expires: 'Date',
};

export function attributeMatchers(attributes: unknown): AttributeMatchers {
  if (!isObjectWithKeys(attributes) || !Object.keys(attributes).every((name) => Object.hasOwn(TYPES, name))) {
    throw wrongArgument('hasCookie', `some of the attributes ${Object.keys(TYPES).join(', ')}`, attributes);
  }
  return new Map(
    (Object.entries(attributes) as [Name, unknown][]).map(([name, expected]) => {
      const type = isDate().matches(expected) ? 'Date' : typeof expected;
      const isValid = type === TYPES[name] || (expected === undefined && TYPES[name] !== 'boolean');
      const plain = name === 'sameSite' && typeof expected === 'string' ? expected.toLowerCase() : expected;
      return [name, matcherOf('hasCookie', `a ${TYPES[name]} for ${name}`, plain, isValid)];
    }),
  );
}

/** Checks every attribute, so that a failure lists all that differ. */
export function checkAttributes(cookie: Cookie, matchers: AttributeMatchers, check: Check): boolean {
  const answers = [...matchers].map(([name, matcher]) => {
    const value = attributeFor(matcher, cookie, name);
    return check.feature(
      `cookie ${cookie.name}: ${name}`,
      TYPES[name] === 'boolean' ? !!value : value,
      matcher,
    );
  });
  return answers.every(Boolean);
}

/** `SameSite` may be written in any case, and so may `Domain`, whose leading dot means nothing. This gives the spelling that decides for the matcher. */
export function attributeFor(matcher: Matcher<never>, cookie: Cookie, name: Name): unknown {
  const sent = cookie[name];
  if (typeof sent !== 'string' || sent === '' || name === 'path') return sent;
  const lower = sent.toLowerCase();
  if (name === 'domain') return decidingReading(matcher, sent, lower.replace(/^\./, ''));
  return decidingReading(matcher, lower, sent, lower[0].toUpperCase() + lower.slice(1), sent.toUpperCase());
}
