// Matchers that a team writes for its own types.
import {
  asMatcher,
  type Check,
  type Description,
  hasProperty,
  type Matcher,
  satisfies,
  TypeSafeDiagnosingMatcher,
  TypeSafeMatcher,
  type ValueOrMatcher,
} from 'hamcrest-ts';

export type Uuid = string & { readonly brand: 'Uuid' };
export type Result<T> = { ok: true; value: T } | { ok: false; error: string };

export interface Page<T> {
  items: T[];
  next: string | null;
}

/** For a primitive. A match proves that the string is a `Uuid`. */
class IsUuid extends TypeSafeMatcher<string, Uuid> {
  constructor() {
    super('string');
  }

  matchesSafely(text: string): boolean {
    return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
  }

  describeTo(description: Description): void {
    description.appendText('a UUID');
  }
}

/** For a generic union. A match proves which variant it is. */
class IsOk<T> extends TypeSafeDiagnosingMatcher<Result<T>, { ok: true }> {
  private readonly expected: ValueOrMatcher<T>;

  constructor(expected: ValueOrMatcher<T>) {
    super(hasProperty('ok'));
    this.expected = expected;
  }

  matchesSafely(result: Result<T>, check: Check): boolean {
    if (result.ok) return check.property('value', this.expected);
    check.found((description) => description.appendText('failed with ').appendValue(result.error));
    return false;
  }

  describeTo(description: Description): void {
    description.appendText('a success with ').appendValue(this.expected);
  }
}

const isPage = (value: unknown): value is Page<unknown> =>
  typeof value === 'object' && value !== null && 'items' in value && 'next' in value;

/** For an interface, in the style of Java's Hamcrest. */
class IsPageOf<T> extends TypeSafeDiagnosingMatcher<Page<T>> {
  private readonly items: Matcher<Iterable<T>>;

  constructor(items: Matcher<Iterable<T>>) {
    super(satisfies('a page', isPage));
    this.items = items;
  }

  matchesSafely(page: Page<T>, mismatch: Description): boolean {
    if (this.items.matches(page.items)) return true;
    this.items.describeMismatch(page.items, mismatch.appendText('among its items, '));
    return false;
  }

  describeTo(description: Description): void {
    description.appendText('a page of ').appendDescriptionOf(this.items);
  }
}

export const isUuid = () => new IsUuid();
// With the type of the variant that it matches, the compiler checks what is inside.
export const ok = <T>(expected: ValueOrMatcher<T>): Matcher<{ ok: true; value: T }, { ok: true }> =>
  new IsOk(expected);
export const pageOf = <T>(items: ValueOrMatcher<Iterable<T>>) => new IsPageOf<T>(asMatcher(items));
