// Made from the build by `npm run generate`. Only what the last lines export is public.
import { StandardSchemaV1 } from '@standard-schema/spec';
interface SelfDescribing {
    describeTo(description: Description): void;
}
interface Description {
    appendText(text: string): this;
    appendValue(value: unknown): this;
    appendDescriptionOf(value: SelfDescribing): this;
    appendValueList(start: string, separator: string, end: string, values: Iterable<unknown>): this;
    appendList(start: string, separator: string, end: string, values: Iterable<SelfDescribing>): this;
}
interface Matcher<T = unknown, Proven = unknown> extends SelfDescribing {
    matches(actual: unknown): boolean;
    describeMismatch(actual: unknown, description: Description): void;
    '~types'?(actual: T): Proven;
}
declare function isMatcher(value: unknown): value is Matcher;
type Narrowed<A, Proven> = unknown extends Proven ? [
    A
][0] : Proven;
type Actual<A, Proven> = A | NoInfer<Narrowed<A, Proven>>;
type Proved<A, Proven> = unknown extends Proven ? A : A extends Proven ? A : Proven extends A ? Proven : [
    Extract<A, object>
] extends [
    never
] ? never : A & Proven;
interface Mismatch {
    path: string;
    text: string;
}
declare class AssertionFailedError extends Error {
    readonly mismatches: {
        path: string;
        text: string;
    }[];
    constructor(message: string, mismatches?: Mismatch[]);
    toJSON(): {
        name: string;
        message: string;
        mismatches: {
            path: string;
            text: string;
        }[];
    };
}
type Reason = string | (() => string);
interface Signal {
    readonly aborted: boolean;
    readonly reason: unknown;
    addEventListener(type: 'abort', listener: () => void): void;
    removeEventListener(type: 'abort', listener: () => void): void;
}
interface WaitOptions {
    signal?: Signal;
    reason?: Reason;
}
type EventSource = {
    addEventListener(type: never, listener: never): unknown;
    removeEventListener(type: never, listener: never): unknown;
} | {
    on(type: never, listener: never): unknown;
};
type EventType = string | symbol;
type EventOf<S> = S extends {
    on(type: never, listener: never): unknown;
} ? unknown : S extends {
    dispatchEvent(event: infer E): unknown;
} ? E : unknown;
interface EventOptions<T = unknown, Proven = unknown> extends WaitOptions {
    matching?: Matcher<T, Proven> | Matcher<never, Proven>;
    failOn?: EventType | readonly EventType[];
    timeout?: number;
}
declare function assertEvent<S extends EventSource, Proven = unknown>(source: S, type: EventType, options?: EventOptions<EventOf<S>, Proven>): Promise<Proved<EventOf<S>, Proven>>;
interface NoEventOptions<T = unknown> extends WaitOptions {
    duration: number;
    matching?: Matcher<T> | Matcher<never>;
}
declare function assertNoEvent<S extends EventSource>(source: S, type: EventType, options: NoEventOptions<EventOf<S>>): Promise<void>;
interface AsymmetricMatcher {
    asymmetricMatch(...args: never): unknown;
}
type Whole = Date | RegExp | Error | ArrayBufferView | PromiseLike<unknown> | ((...args: never) => unknown);
type Expected<V, C> = V | Context<NoInfer<C>>;
type ExpectedList<V extends readonly unknown[], C> = V | readonly Context<NoInfer<C>>[];
type Context<C> = {
    '~types'?(actual: C): unknown;
    matches: unknown;
} | {
    readonly [K in keyof NonNullable<C>]: Context<NonNullable<C>[K]>;
};
type Judged<V, C = never> = [
    V
] extends [
    C
] ? C : Specific<V, C>;
type Specific<V, C> = V extends Matcher<infer T> ? T : [
    C
] extends [
    never
] ? Widened<Unwrapped<V>> : Unwrapped<V>;
type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T extends bigint ? bigint : T extends readonly unknown[] | Readonly<Record<string, unknown>> ? {
    [K in keyof T]: Widened<T[K]>;
} : T;
type Unwrapped<V> = V extends Matcher<infer T> ? T : V extends AsymmetricMatcher ? unknown : V extends Whole ? V : V extends ReadonlyMap<infer K, infer E> ? ReadonlyMap<Unwrapped<K>, Unwrapped<E>> : V extends ReadonlySet<infer E> ? ReadonlySet<Unwrapped<E>> : V extends readonly unknown[] | Readonly<Record<string, unknown>> ? {
    -readonly [K in keyof V]: Unwrapped<V[K]>;
} : V;
type Proof<V> = V extends Matcher<never, infer Proven> ? Proven : unknown;
type Guided<T, C> = [
    T
] extends [
    never
] ? C : T;
type Collection<T> = Iterable<T> & object;
type Class<T> = abstract new (...args: never) => T;
type MapLike<K, V> = {
    '~entry': [
        K,
        V
    ];
};
type KeyIn<C> = C extends Iterable<readonly [
    infer K,
    unknown
]> ? K : C extends object ? PropertyKey : never;
type ValueIn<C> = C extends Iterable<readonly [
    unknown,
    infer V
]> ? V : C extends object ? C[keyof C] : never;
type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type Overlap<A, T, Depth extends unknown[] = [
]> = unknown extends A ? true : unknown extends T ? true : Depth['length'] extends 6 ? true : [
    A
] extends [
    never
] ? true : [
    T
] extends [
    never
] ? true : A extends unknown ? T extends unknown ? MemberOverlap<A, T, [
    ...Depth,
    0
]> : never : never;
type MemberOverlap<A, T, Depth extends unknown[]> = A extends T ? true : T extends A ? true : T extends Primitive ? PrimitiveOverlap<A, T> : A extends Primitive ? T extends Iterable<unknown> | MapLike<unknown, unknown> ? false : [
    keyof T
] extends [
    never
] ? false : KeyOverlap<A, T, Depth> : ObjectOverlap<A, T, Depth>;
type ObjectOverlap<A, T, Depth extends unknown[]> = T extends MapLike<infer Key, infer Value> ? Both<Overlap<KeyIn<A>, Key, Depth>, Overlap<ValueIn<A>, Value, Depth>> : T extends (...args: infer Wanted) => infer Result ? A extends (...args: infer Given) => infer Returned ? Both<Overlap<Returned, Result, Depth>, ListOverlap<Given, Wanted, Depth>> : false : [
    A,
    T
] extends [
    readonly unknown[],
    readonly [
        unknown,
        ...unknown[]
    ]
] ? ListOverlap<A, T, Depth> : T extends Iterable<infer Item> ? A extends Iterable<infer Held> ? Overlap<Held, Item, Depth> : false : KeyOverlap<A, T, Depth>;
type ListOverlap<Given, Wanted, Depth extends unknown[]> = false extends Extract<{
    [K in keyof Wanted]: Both<true, Overlap<K extends keyof Given ? Given[K] : Given[number & keyof Given], Wanted[K], Depth>>;
}, readonly unknown[]>[number] ? false : true;
type PrimitiveOverlap<A, T> = A extends string ? T extends string ? A extends object ? true : T extends `${A}` ? true : false : false : A extends number & object ? T extends number ? true : false : false;
type KeyOverlap<A, T, Depth extends unknown[]> = false extends {
    [K in keyof T]-?: K extends keyof A ? Both<true, Overlap<A[K], T[K], Depth>> : object extends Pick<T, K> ? true : false;
}[keyof T] ? false : true;
type Both<One, Other> = true extends One ? (true extends Other ? true : false) : false;
type Misfit<V, C> = V extends unknown ? true extends Overlap<C, Unwrapped<V>> ? never : Unwrapped<V> : never;
interface CannotMatch<Actual, T> {
    'this matcher cannot match that type': [
        Actual,
        T
    ];
}
type Overlapping<A, T, Proven> = Matcher<T, Proven> & IfOverlapping<A, T>;
type IfOverlapping<A, T> = true extends Overlap<A, T> ? unknown : CannotMatch<A, T>;
interface SoftAssertThat {
    <A>(actual: A, matcher: Matcher<NoInfer<A>>): void;
    <A>(reason: Reason, actual: A, matcher: Matcher<NoInfer<A>>): void;
    <A, T>(actual: A, matcher: Overlapping<A, T, unknown>): void;
    <A, T>(reason: Reason, actual: A, matcher: Overlapping<A, T, unknown>): void;
}
declare function assertSoftly(block: (assertThat: SoftAssertThat) => PromiseLike<unknown>): Promise<void>;
declare function assertSoftly(block: (assertThat: SoftAssertThat) => void): void;
declare function assertThat<A, Proven>(actual: Actual<A, Proven>, matcher: Matcher<NoInfer<A>, Proven>): asserts actual is Narrowed<A, Proven>;
declare function assertThat<A, Proven>(reason: Reason, actual: Actual<A, Proven>, matcher: Matcher<NoInfer<A>, Proven>): asserts actual is Narrowed<A, Proven>;
declare function assertThat<A, T, Proven>(actual: Actual<A, Proven>, matcher: Overlapping<A, T, Proven>): asserts actual is Narrowed<A, Proven>;
declare function assertThat<A, T, Proven>(reason: Reason, actual: Actual<A, Proven>, matcher: Overlapping<A, T, Proven>): asserts actual is Narrowed<A, Proven>;
interface Settings {
    timeout: number;
    maxDifferences: number;
    maxMessageLength: number;
}
declare function configure(changes: Partial<Settings>): Settings;
type Probe<A> = () => A | PromiseLike<A>;
interface ConsistentlyOptions extends WaitOptions {
    duration: number;
    interval?: number;
}
declare function consistently<A>(probe: Probe<A>, matcher: Matcher<NoInfer<A>>, options: ConsistentlyOptions): Promise<void>;
declare function consistently<A, T>(probe: Probe<A>, matcher: Overlapping<A, T, unknown>, options: ConsistentlyOptions): Promise<void>;
interface EventuallyOptions extends WaitOptions {
    timeout?: number;
    interval?: number;
}
declare function eventually<A, Proven>(probe: Probe<A>, matcher: Matcher<NoInfer<A>, Proven>, options?: EventuallyOptions): Promise<Proved<A, Proven>>;
declare function eventually<A, T, Proven>(probe: Probe<A>, matcher: Overlapping<A, T, Proven>, options?: EventuallyOptions): Promise<Proved<A, Proven>>;
declare function fail(reason: Reason): never;
type Pending<A> = PromiseLike<A> | (() => A | PromiseLike<A>);
declare function promiseThat<A>(promise: Pending<A>, matcher: Matcher<PromiseSettledResult<NoInfer<A>>>): Promise<void>;
declare function promiseThat<A>(reason: Reason, promise: Pending<A>, matcher: Matcher<PromiseSettledResult<NoInfer<A>>>): Promise<void>;
declare function promiseThat<A, T>(promise: Pending<A>, matcher: Overlapping<PromiseFulfilledResult<A>, T, unknown>): Promise<void>;
declare function promiseThat<A, T>(reason: Reason, promise: Pending<A>, matcher: Overlapping<PromiseFulfilledResult<A>, T, unknown>): Promise<void>;
declare class TextDescription implements Description {
    #private;
    constructor(print: (value: unknown) => string);
    appendText(text: string): this;
    appendValue(value: unknown): this;
    appendDescriptionOf(value: SelfDescribing): this;
    appendValueList(start: string, separator: string, end: string, values: Iterable<unknown>): this;
    appendList(start: string, separator: string, end: string, values: Iterable<SelfDescribing>): this;
    toString(): string;
}
declare class StringDescription extends TextDescription {
    constructor();
}
declare function asMatcher<const V, C = never>(value: Expected<V, C>): Matcher<Judged<V, C>, Proof<V>>;
type Predicate<A, Proven> = unknown extends Proven ? (actual: A) => boolean : (actual: A) => actual is Extract<Proved<NoInfer<A>, Proven>, NoInfer<A>>;
declare function asPredicate<T, Proven, A = unknown>(matcher: Matcher<T, Proven>): Predicate<A, Proven>;
interface BaseMatcher<T = unknown, Proven = unknown> {
    '~types'?(actual: T): Proven;
}
declare abstract class BaseMatcher<T = unknown, Proven = unknown> implements Matcher<T, Proven> {
    abstract matches(actual: unknown): boolean;
    abstract describeTo(description: Description): void;
    describeMismatch(actual: unknown, description: Description): void;
    toString(): string;
    asymmetricMatch(actual: unknown): boolean;
}
interface TypeNames {
    string: string;
    number: number;
    bigint: bigint;
    boolean: boolean;
    symbol: symbol;
    undefined: undefined;
    object: object;
    function: (...args: never) => unknown;
}
type TypeNameOf<T> = {
    [Name in keyof TypeNames]: TypeNames[Name] extends T ? Name : T extends TypeNames[Name] ? Name : never;
}[keyof TypeNames];
declare abstract class TypeSafeMatcher<T> extends BaseMatcher<T> {
    constructor(type: Class<T> | TypeNameOf<T> | Matcher<never>);
    protected abstract matchesSafely(item: T): boolean;
    protected describeMismatchSafely(item: T, description: Description): void;
    matches(actual: unknown): boolean;
    describeMismatch(actual: unknown, description: Description): void;
}
type JudgedByAll<V extends readonly unknown[], C> = [
    C
] extends [
    never
] ? Shared<V> : [
    Misfit<V[number], C>
] extends [
    never
] ? C : Misfit<V[number], C>;
type Shared<V extends readonly unknown[]> = V extends readonly [
    infer First,
    ...infer Rest
] ? Common<Judged<First>, Shared<Rest>> : V extends readonly [
] ? unknown : Judged<V[number]>;
type Common<A, B> = [
    A & B
] extends [
    never
] ? {
    'no value can match both': [
        A,
        B
    ];
} : A & B;
type ProvenByAll<V extends readonly unknown[]> = V extends readonly [
    infer First,
    ...infer Rest
] ? Proof<First> & ProvenByAll<Rest> : unknown;
declare function allOf<const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>): Matcher<JudgedByAll<V, C>, ProvenByAll<V>>;
type ProvenByAny<V extends readonly unknown[]> = Proof<V[number]>;
declare function anyOf<const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>): Matcher<Judged<V[number], C>, ProvenByAny<V>>;
declare function anything(): Matcher;
type Conjunction<T, Proven> = Matcher<T, Proven> & {
    and<V>(expected: V | NoInfer<Context<T>>): Conjunction<Common<T, Judged<V>>, Proven & Proof<V>>;
};
declare function both<V>(expected: V): Conjunction<Judged<V>, Proof<V>>;
declare function describedAs<const V, C = never>(text: string, expected: Expected<V, C>): Matcher<Judged<V, C>, Proof<V>>;
type Disjunction<T, Proven> = Matcher<T, Proven> & {
    or<V>(expected: V | NoInfer<Context<T>>): Disjunction<T | Judged<V>, Proven | Proof<V>>;
};
declare function either<V>(expected: V): Disjunction<Judged<V>, Proof<V>>;
declare function having<T, Feature, V = Feature>(name: string, project: (actual: T) => Feature, expected: Expected<V & IfOverlapping<Feature, Unwrapped<V>>, Feature>): Matcher<T>;
declare function is<const V, C = never>(expected: Expected<V, C>): Matcher<Judged<V, C>, Proof<V>>;
declare function noneOf<const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>): Matcher<Judged<V[number], C>>;
declare function not<const V, C = never>(expected: Expected<V, C>): Matcher<Judged<V, C>>;
declare function satisfies<T, Proven extends T>(text: string, guard: (actual: T) => actual is Proven): Matcher<T, Proven>;
declare function satisfies<T>(text: string, predicate: (actual: T) => boolean): Matcher<T>;
declare function equalTo<const V, C = never>(expected: Expected<V, C>): Matcher<Judged<V, C>>;
declare function inArray<const V, C = never>(options: Collection<Expected<V, C>>): Matcher<Judged<V, C>>;
declare function sameInstance<T>(expected: T): Matcher<T>;
declare function strictlyEqualTo<T>(expected: T): Matcher<T>;
declare function conformsTo<Input>(schema: StandardSchemaV1<Input, unknown>): Matcher<unknown, Input>;
declare function instanceOf<T>(type: Class<T>): Matcher<unknown, T>;
declare function isTrue(): Matcher;
declare function isFalse(): Matcher;
declare function truthy(): Matcher;
declare function falsy(): Matcher;
declare function isString(): Matcher<unknown, string>;
declare function isNumber(): Matcher<unknown, number>;
declare function isBigInt(): Matcher<unknown, bigint>;
declare function isBoolean(): Matcher<unknown, boolean>;
declare function isSymbol(): Matcher<unknown, symbol>;
declare function isFunction(): Matcher<unknown, (...args: never[]) => unknown>;
declare function isArray(): Matcher<unknown, unknown[]>;
declare function isObject(): Matcher<unknown, object>;
declare function isDate(): Matcher<unknown, Date>;
declare function isPromise(): Matcher<unknown, PromiseLike<unknown>>;
declare function isNull(): Matcher;
declare function isUndefined(): Matcher;
declare function isDefined(): Matcher<unknown, NonNullable<unknown> | null>;
declare function nullValue(): Matcher;
declare function notNullValue(): Matcher<unknown, NonNullable<unknown>>;
declare function closeTo(expected: number, delta: number | {
    relative: number;
}): Matcher<number>;
declare function closeTo(expected: Date, milliseconds: number): Matcher<Date>;
declare function isInteger(): Matcher<number>;
declare function isFiniteNumber(): Matcher<number>;
declare function notANumber(): Matcher<number>;
type Orderable = number | bigint | string | Date | {
    readonly [Symbol.toStringTag]: `Temporal.${string}`;
};
type OrderedWith<B> = B extends number | bigint ? number | bigint : B extends string ? string : B extends Date ? Date : B;
declare function between<B extends Orderable>(min: B, max: OrderedWith<B>, options?: {
    exclusive?: boolean | 'min' | 'max';
}): Matcher<OrderedWith<B>>;
declare function dateBefore<B extends Orderable & object>(date: B): Matcher<OrderedWith<B>>;
declare function dateAfter<B extends Orderable & object>(date: B): Matcher<OrderedWith<B>>;
declare function greaterThan<B extends Orderable>(bound: B): Matcher<OrderedWith<B>>;
declare function greaterThanOrEqualTo<B extends Orderable>(bound: B): Matcher<OrderedWith<B>>;
declare function lessThan<B extends Orderable>(bound: B): Matcher<OrderedWith<B>>;
declare function lessThanOrEqualTo<B extends Orderable>(bound: B): Matcher<OrderedWith<B>>;
declare function containsString(part: string, options?: {
    ignoreCase?: boolean;
}): Matcher<string>;
declare function startsWith(start: string, options?: {
    ignoreCase?: boolean;
}): Matcher<string>;
declare function endsWith(end: string, options?: {
    ignoreCase?: boolean;
}): Matcher<string>;
declare function emptyString(): Matcher<string>;
declare function blankString(): Matcher<string>;
declare function equalToIgnoringCase(expected: string): Matcher<string>;
declare function equalToCompressingWhiteSpace(expected: string): Matcher<string>;
declare function matchesPattern(pattern: RegExp): Matcher<string>;
declare function parsesAsJson(...expected: [
    expected?: unknown
]): Matcher<string>;
declare function stringContainsInOrder(...parts: string[]): Matcher<string>;
type JudgedItems<V, C> = [
    V
] extends [
    C
] ? C : [
    Misfit<V, C>
] extends [
    never
] ? Specific<V, C> : Misfit<V, C>;
declare function containsExactly<const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>): Matcher<Collection<JudgedItems<V[number], C>>>;
declare function containsInAnyOrder<const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>): Matcher<Collection<JudgedItems<V[number], C>>>;
declare function hasSameItemsAs<const V, C = never>(expected: Collection<Expected<V, C>>): Matcher<Collection<Judged<V, C>>>;
declare function containsInRelativeOrder<const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>): Matcher<Collection<JudgedItems<V[number], C>>>;
declare function everyItem<const V, C = never>(item: Expected<V, C>): Matcher<Collection<Judged<V, C>>>;
declare function hasItemCount<const V, C = never>(count: number | Matcher<number>, item: Expected<V, C>): Matcher<Collection<Judged<V, C>>>;
declare function hasItem<const V, C = never>(item: Expected<V, C>): Matcher<Collection<Judged<V, C>>>;
declare function hasItems<const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>): Matcher<Collection<JudgedItems<V[number], C>>>;
declare function hasSize(size: number | Matcher<number>): Matcher<string | object>;
declare function isEmpty(): Matcher<string | object>;
declare function hasUniqueItems<T>(keyOf?: (item: T) => unknown): Matcher<Collection<T>>;
declare function isSorted<T>(compare?: (one: T, other: T) => number): Matcher<Collection<T>>;
declare function sortedBy<K extends PropertyKey>(key: K, options?: {
    descending?: boolean;
}): Matcher<Collection<Record<K, unknown>>>;
declare function sortedBy<T>(keyOf: (item: T) => Orderable, options?: {
    descending?: boolean;
}): Matcher<Collection<T>>;
declare function startsWithItems<const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>): Matcher<Collection<JudgedItems<V[number], C>>>;
declare function endsWithItems<const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>): Matcher<Collection<JudgedItems<V[number], C>>>;
type MapWith<K, V, C> = [
    C
] extends [
    never
] ? AnyMap<K, V> : true extends Overlap<C, MapLike<K, V>> ? C : AnyMap<K, V>;
type AnyMap<K, V> = ReadonlyMap<K, V> | MapLike<K, V>;
declare function hasEntry<K, const V, C = never>(key: Expected<K, KeyIn<C>>, value: Expected<V, ValueIn<C>>): Matcher<MapWith<Judged<K, KeyIn<C>>, Judged<V, ValueIn<C>>, C>>;
declare function hasKey<K, C = never>(key: Expected<K, KeyIn<C>>): Matcher<MapWith<Judged<K, KeyIn<C>>, unknown, C>>;
declare function hasValue<const V, C = never>(value: Expected<V, ValueIn<C>>): Matcher<MapWith<unknown, Judged<V, ValueIn<C>>, C>>;
type PropertyIn<C, K> = C extends unknown ? (K extends keyof C ? C[K] : never) : never;
declare function hasProperties<const V extends object, C = never>(properties: Expected<V, C>): Matcher<Guided<Properties<V, C>, C>>;
declare function hasDeepProperties<const V extends object, C = never>(pattern: Expected<V, C>): Matcher<Guided<Specific<V, C>, C>>;
type Properties<V, C> = {
    -readonly [K in keyof V]: Judged<V[K], PropertyIn<C, K>> | Specific<V[K], C>;
};
declare function hasPropertyAtPath(path: string | readonly PropertyKey[], ...expected: [
    expected?: unknown
]): Matcher;
declare function hasProperty<K extends PropertyKey, const V = unknown, C = never>(key: K, ...expected: [
    expected?: Expected<V, PropertyIn<C, K>>
]): Matcher<Guided<Record<K, Judged<V, PropertyIn<C, K>> | Specific<V, C>>, C>>;
declare function hasToString(text: string | Matcher<string>): Matcher;
type ExpectedError<V> = V extends string | RegExp ? 'write hasMessage(…) or equalTo(…)' : V;
declare function hasCause<V>(cause: ExpectedError<V>): Matcher<{
    message: string;
}>;
type ExpectedMessage = string | RegExp | Matcher<string>;
declare function hasMessage(message: ExpectedMessage): Matcher<{
    message: string;
}>;
declare function returns<const V, C = never>(expected: Expected<V, C>): Matcher<() => Judged<V, C>>;
declare function throws<V = Class<unknown>>(...expected: [
    error?: ExpectedError<V>,
    message?: ExpectedMessage
]): Matcher<() => unknown>;
declare function fulfilled<const V = unknown, C = never>(...expected: [
    expected?: Expected<V, C>
]): Matcher<PromiseSettledResult<Judged<V, C>>>;
declare function rejected<V = Class<unknown>>(...expected: [
    reason?: ExpectedError<V>,
    message?: ExpectedMessage
]): Matcher<PromiseSettledResult<unknown>>;
type Spy<Args extends readonly unknown[] = never> = ((...args: Args) => unknown) | {
    mock: {
        calls: Args[];
    };
};
type ExpectedArguments<V extends readonly unknown[], C> = V | ArgumentContext<ArgumentsOf<NoInfer<C>>>;
type ArgumentsOf<C> = C extends (...args: infer Args) => unknown ? Args : [
];
type ArgumentContext<Args extends readonly unknown[]> = {
    [K in keyof Args]: Context<Args[K]>;
};
type SpyTaking<V extends readonly unknown[], C> = [
    V
] extends [
    never
] ? C : Spy<{
    -readonly [K in keyof V]: Specific<V[K], C>;
}>;
declare function wasCalledWith<const V extends readonly unknown[], C = never>(...expected: ExpectedArguments<V, C>): Matcher<SpyTaking<V, C>>;
declare function wasLastCalledWith<const V extends readonly unknown[], C = never>(...expected: ExpectedArguments<V, C>): Matcher<SpyTaking<V, C>>;
declare function wasNthCalledWith<const V extends readonly unknown[], C = never>(n: number, ...expected: ExpectedArguments<V, C>): Matcher<SpyTaking<V, C>>;
declare function wasCalled(): Matcher<Spy>;
declare function wasCalledTimes(times: number | Matcher<number>): Matcher<Spy>;
declare function matchesValue(value: unknown): Matcher<Matcher>;
declare function failsToMatch(value: unknown, mismatch?: string | Matcher<string>): Matcher<Matcher>;
declare function hasDescription(description: string | Matcher<string>): Matcher<Matcher>;
export { AssertionFailedError, BaseMatcher, StringDescription, TypeSafeMatcher, allOf, anyOf, anything, asMatcher, asPredicate, assertEvent, assertNoEvent, assertSoftly, assertThat, between, blankString, both, closeTo, configure, conformsTo, consistently, containsExactly, containsInAnyOrder, containsInRelativeOrder, containsString, dateAfter, dateBefore, describedAs, either, emptyString, endsWith, endsWithItems, equalTo, equalToCompressingWhiteSpace, equalToIgnoringCase, eventually, everyItem, fail, failsToMatch, falsy, fulfilled, greaterThan, greaterThanOrEqualTo, hasCause, hasDeepProperties, hasDescription, hasEntry, hasItem, hasItemCount, hasItems, hasKey, hasMessage, hasProperties, hasProperty, hasPropertyAtPath, hasSameItemsAs, hasSize, hasToString, hasUniqueItems, hasValue, having, inArray, instanceOf, is, isArray, isBigInt, isBoolean, isDate, isDefined, isEmpty, isFalse, isFiniteNumber, isFunction, isInteger, isMatcher, isNull, isNumber, isObject, isPromise, isSorted, isString, isSymbol, isTrue, isUndefined, lessThan, lessThanOrEqualTo, matchesPattern, matchesValue, noneOf, not, notANumber, notNullValue, nullValue, parsesAsJson, promiseThat, rejected, returns, sameInstance, satisfies, sortedBy, startsWith, startsWithItems, strictlyEqualTo, stringContainsInOrder, throws, truthy, wasCalled, wasCalledTimes, wasCalledWith, wasLastCalledWith, wasNthCalledWith };
export type { Description, Matcher, SelfDescribing };
