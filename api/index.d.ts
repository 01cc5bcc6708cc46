// Made from the build by `npm run generate`. Only what the last lines export is public.
import { StandardSchemaV1 } from '@standard-schema/spec';
type Actual<A, Proven> = A | NoInfer<Proven> | NotYetInferred<Proven>;
interface NotYetInferred<Proven> {
    '~proven': Proven;
}
type Narrowed<A, Proven> = unknown extends Proven ? [
    A
][0] : KeepingAny<[
    A
][0], Proven> & Proven;
type KeepingAny<A, Proven> = unknown[] extends Proven ? IfAny<A, object extends Proven ? A : A[]> : ((...args: never[]) => unknown) extends Proven ? IfAny<A, A> : unknown;
type IfAny<A, Then> = 0 extends 1 & A ? Then : unknown;
type Proved<A, Proven> = unknown extends Proven ? A : A extends Proven ? A : Proven extends A ? Proven : [
    Extract<A, object>
] extends [
    never
] ? never : A & Proven;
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
type ValueOrMatcher<T> = T | Matcher<T> | (T extends unknown ? Matcher<T> : never);
type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type Whole = Date | RegExp | Error | ArrayBufferView | PromiseLike<unknown> | ((...args: never) => unknown);
type Deeper<Depth extends number> = [
    1,
    2,
    3,
    4,
    5,
    6
][Depth];
type MaxDepth = 6;
type HasMethods<T> = T extends Readonly<Record<string, unknown>> ? false : [
    Extract<T[keyof T], (...args: never) => unknown>
] extends [
    never
] ? false : true;
type Shallow<Member> = Member extends Primitive | Date ? Member : Member extends readonly (infer Item)[] ? readonly Shallow<Item>[] : Member extends object ? object : Member;
type ComparedMembers<T> = HasMethods<T> extends true ? {
    [K in keyof T]: Shallow<T[K]>;
} : T;
type WithoutMethods<T> = Pick<T, keyof T & keyof {
    [K in keyof T as T[K] extends (...args: never) => unknown ? never : K]: unknown;
}>;
interface Mismatch {
    path: string;
    text: string;
}
declare class AssertionFailedError extends Error {
    readonly mismatches: {
        path: string;
        text: string;
    }[];
    readonly actual?: string;
    readonly expected?: string;
    readonly showDiff?: false;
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
type ExpectedEvent<T, Proven = unknown> = Matcher<T, Proven> | Matcher<never, Proven> | (unknown extends T ? Primitive | Readonly<Record<string, unknown>> | (object & {
    call?: undefined;
}) : T);
interface EventOptions<T = unknown, Proven = unknown> extends WaitOptions {
    matching?: ExpectedEvent<T, Proven>;
    failOn?: EventType | readonly EventType[];
    timeout?: number;
}
declare function assertEvent<S extends EventSource, Proven = unknown>(source: S, type: EventType, options?: EventOptions<EventOf<S>, Proven>): Promise<Proved<EventOf<S>, Proven>>;
interface NoEventOptions<T = unknown> extends WaitOptions {
    duration: number;
    matching?: ExpectedEvent<T>;
}
declare function assertNoEvent<S extends EventSource>(source: S, type: EventType, options: NoEventOptions<EventOf<S>>): Promise<void>;
interface AsymmetricMatcher {
    asymmetricMatch(...args: never): unknown;
}
interface SinonMatcher {
    test(actual: never): unknown;
    and(other: never): unknown;
    or(other: never): unknown;
}
type Pattern<C> = C extends Primitive | Whole ? C : C extends readonly (infer Item)[] ? C | (Item[] extends C ? readonly PartPattern<Item>[] : never) : HasMethods<C> extends true ? C : C | {
    readonly [K in keyof C]: PartPattern<C[K]>;
};
type PartPattern<C> = Pattern<C> | Matcher<C>;
type IsPartOf<V, C> = [
    V,
    keyof V
] extends SomeProperties<C> ? true : false;
type SomeProperties<C> = [
    {
        readonly [K in keyof C]?: PartPattern<C[K]>;
    },
    keyof C
];
type Expected<V, C> = V | Context<NoInfer<C>>;
type ExpectedList<V extends readonly unknown[], C> = V | readonly Context<NoInfer<C>>[];
type Context<C, Depth extends number = 0> = {
    '~types'?(actual: C): unknown;
    matches: unknown;
} | {
    readonly [K in keyof (C & object)]: Context<Depth extends MaxDepth ? never : (C & object)[K], K extends number | `${number}` ? Deeper<Depth> : 0>;
};
type Judged<V, C = never> = [
    V
] extends [
    Pattern<C>
] ? C : Specific<V, C>;
type Specific<V, C> = Opaque<SpecificType<V, C>, V>;
type Opaque<T, Inferred> = [
    T,
    0
] extends [
    infer Same,
    infer Known
] ? Known extends 0 ? Same : Known extends 1 ? Inferred : never : never;
type Trusted<T, Basis = T> = [
    Basis,
    0
] extends [
    unknown,
    infer Known
] ? Known extends 0 ? T : never : never;
type SpecificType<V, C> = V extends Matcher<infer T> ? T : [
    C
] extends [
    never
] ? Widened<Unwrapped<V>> : Unwrapped<V>;
type Widened<T, Depth extends number = 0> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T extends bigint ? bigint : T extends readonly unknown[] ? Depth extends MaxDepth ? T : {
    [K in keyof T]: Widened<T[K], Deeper<Depth>>;
} : T extends Readonly<Record<string, unknown>> ? {
    [K in keyof T]: Widened<T[K]>;
} : T;
type Unwrapped<V, Depth extends number = 0> = V extends Primitive ? V : V extends readonly unknown[] ? Depth extends MaxDepth ? V : {
    -readonly [K in keyof V]: Unwrapped<V[K], Deeper<Depth>>;
} : V extends Matcher<infer T> ? T : V extends AsymmetricMatcher | SinonMatcher ? unknown : V extends Whole ? V : V extends Readonly<Record<string, unknown>> ? {
    -readonly [K in keyof V]: Unwrapped<V[K]>;
} : V extends ReadonlyMap<infer K, infer E> ? ReadonlyMap<Unwrapped<K>, Unwrapped<E>> : V extends ReadonlySet<infer E> ? ReadonlySet<Unwrapped<E>> : V;
type Proof<V> = V extends Matcher<never, infer Proven> ? Proven : unknown;
type Class<T> = abstract new (...args: never) => T;
type PropertyIn<C, K> = C extends unknown ? (K extends keyof C ? C[K] : never) : never;
type Impossible<A, B> = {
    'no value can match both': [
        A,
        B
    ];
};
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
type Overlap<A, T, Depth extends number = 0> = [
    T
] extends [
    A | null | undefined
] ? true : [
    A
] extends [
    T | null | undefined
] ? true : Depth extends MaxDepth ? true : VariantOverlap<A, T, Deeper<Depth>>;
type VariantOverlap<A, T, Depth extends number> = A extends T ? true : T extends A ? true : T extends Primitive ? PrimitiveOverlap<A, T> : A extends Primitive ? T extends Iterable<unknown> | MapLike<unknown, unknown> ? false : [
    keyof T
] extends [
    never
] ? false : KeyOverlap<A, T, Depth> : ObjectOverlap<A, T, Depth>;
type ObjectOverlap<A, T, Depth extends number> = T extends MapLike<infer Key, infer Value> ? Both<Overlap<KeyIn<A>, Key, Depth>, Overlap<ValueIn<A>, Value, Depth>> : T extends (...args: infer Wanted) => infer Result ? A extends (...args: infer Given) => infer Returned ? Both<Overlap<Returned, Result, Depth>, ListOverlap<Given, Wanted, Depth>> : false : [
    A,
    T
] extends [
    readonly unknown[],
    readonly [
        unknown,
        ...unknown[]
    ]
] ? ListOverlap<A, T, Depth> : T extends Iterable<infer Item> ? A extends Iterable<infer Held> ? Overlap<Held, Item, Depth> : false : KeyOverlap<A, ComparedMembers<T>, Depth>;
type ItemAt<List, K> = K extends keyof List ? List[K] : List extends readonly unknown[] ? number extends List['length'] ? List[number] : K extends number ? List[number] : unknown : unknown;
type ListOverlap<Given, Wanted, Depth extends number> = false extends Extract<{
    [K in keyof Wanted]: Some<Overlap<ItemAt<Given, K>, Wanted[K], Depth>>;
}, readonly unknown[]>[number] ? false : true;
type PrimitiveOverlap<A, T> = A extends string ? T extends string ? A extends object ? true : T extends `${A}` ? true : Record<never, 0> extends Record<A, 0> ? true : false : false : A extends number & object ? T extends number ? true : false : false;
type KeyOverlap<A, T, Depth extends number> = false extends {
    [K in keyof T]-?: K extends keyof A ? Some<Overlap<A[K], T[K], Depth>> : MayAdd<A, T, K>;
}[keyof T] ? false : true;
type MayAdd<A, T, K extends keyof T> = object extends Pick<T, K> ? true : Some<TakesMoreKeys<A, T>>;
type TakesMoreKeys<A, T> = 'nodeType' extends keyof A ? 'nodeType' extends keyof T ? NamesAll<T, A> : IsAnyElement<A> | NamesAll<T, A> : NamesAll<T, A> | NamesAll<T, WithoutMethods<A>>;
type NamesAll<T, A> = [
    keyof A & keyof T
] extends [
    never
] ? false : object extends Omit<A, keyof T> ? true : false;
type IsAnyElement<A> = [
    A,
    typeof globalThis
] extends [
    {
        tagName: string;
        nodeType: number;
    },
    {
        HTMLElement: {
            prototype: A;
        };
    }
] ? true : false;
type Some<Answers> = true extends Answers ? true : false;
type Both<One, Other> = true extends One ? (true extends Other ? true : false) : false;
type Misfit<V, C> = V extends unknown ? true extends Fits<C, Unwrapped<V>> ? never : Unwrapped<V> : never;
type Fits<A, T> = [
    Some<Overlap<A, T>>
] extends [
    infer Answer
] ? Answer : never;
type MapWith<K, V, C> = [
    C
] extends [
    never
] ? AnyMap<K, V> : true extends Overlap<C, MapLike<K, V>> ? C : AnyMap<K, V>;
type AnyMap<K, V> = ReadonlyMap<K, V> | MapLike<K, V>;
type Collection<T> = Iterable<T> & object;
type CollectionOf<T> = Trusted<Collection<T>, T>;
type JudgedItems<V, C> = [
    V
] extends [
    C
] ? C : [
    Misfit<V, C>
] extends [
    never
] ? Specific<V, C> : Misfit<V, C>;
type OneOf<Union> = (Union extends unknown ? (pick: () => Union) => void : never) extends (pick: infer All) => void ? All extends () => infer Last ? Last : never : never;
type Words<T> = Joined<boolean extends T ? 'boolean' | WordFor<Exclude<T, boolean>> : WordFor<T>>;
type Joined<Names, Shown extends unknown[] = [
], Last = OneOf<Names>> = [
    Exclude<Names, Last>
] extends [
    never
] ? Last & string : Shown['length'] extends 3 ? `… | ${Last & string}` : `${Joined<Exclude<Names, Last>, [
    ...Shown,
    0
]>} | ${Last & string}`;
type WordFor<T> = T extends Primitive ? PrimitiveWord<T> : ObjectWord<T>;
type PrimitiveWord<T> = T extends string ? string extends T ? 'string' : T extends object ? 'string' : `'${T}'` : T extends number ? number extends T ? 'number' : T extends object ? 'number' : `${T}` : T extends bigint ? 'bigint' : T extends boolean | null | undefined ? `${T}` : 'symbol';
type Nouns = [
    [
        readonly unknown[],
        'an array'
    ],
    [
        (...args: never) => unknown,
        'a function'
    ],
    [
        {
            mock: {
                calls: unknown;
            };
        },
        'a spy'
    ],
    [
        PromiseLike<unknown>,
        'a promise'
    ],
    [
        PromiseSettledResult<unknown>,
        'the result of a promise'
    ],
    [
        Date,
        'Date'
    ],
    [
        RegExp,
        'RegExp'
    ],
    [
        ReadonlyMap<unknown, unknown> | MapLike<unknown, unknown>,
        'a map'
    ],
    [
        ReadonlySet<unknown>,
        'a Set'
    ],
    [
        Iterable<unknown>,
        'a collection'
    ],
    [
        Matcher<never>,
        'a matcher'
    ],
    [
        {
            nodeType: number;
        },
        'a DOM node'
    ],
    [
        Error,
        'an error'
    ]
];
type ObjectWord<T, Left = Nouns> = Left extends [
    [
        infer Type,
        infer Noun
    ],
    ...infer Rest
] ? T extends Type ? Noun extends 'a collection' ? CollectionWord<T> : Noun : ObjectWord<T, Rest> : 'an object';
type CollectionWord<T> = [
    Extract<keyof T, string>
] extends [
    never
] ? 'a collection' : [
    Extract<keyof T, 'length' | 'size' | 'next' | 'forEach'>
] extends [
    never
] ? 'an object' : 'a collection';
type Complaint<A, T, Path extends string = '', Depth extends number = 0> = [
    Depth extends MaxDepth ? never : OneOf<Inside<Closest<A, T>, T, Path, Deeper<Depth>>>
] extends [
    infer Inner extends string
] ? [
    Inner
] extends [
    never
] ? `${PathInWords<Path>} is ${Words<A>}, but the matcher wants ${Wanted<A, T>}` : Inner : never;
type Closest<A, T> = [
    Tagged<A, T>
] extends [
    never
] ? A : Tagged<A, T>;
type Tagged<A, T> = A extends unknown ? true extends {
    [K in keyof A & keyof T]: IsOtherTag<A[K], T[K]>;
}[keyof A & keyof T] ? never : A : never;
type IsOtherTag<Tag, Wanted> = [
    Tag,
    Wanted
] extends [
    string | number | boolean,
    string | number | boolean
] ? [
    Widened<Tag>
] extends [
    Tag
] ? false : true extends Overlap<Tag, Wanted> ? false : true : false;
type PathInWords<Path extends string> = Path extends '' ? 'the actual value' : Path;
type Wanted<A, T> = [
    T
] extends [
    Impossible<infer One, infer Other>
] ? `both ${Words<One>} and ${Words<Other>}` : Words<T extends Primitive ? ([
    Extract<A, Widened<T>>
] extends [
    never
] ? Widened<T> : T) : T>;
type About<A, T, Path extends string, Depth extends number> = true extends Overlap<A, T> ? never : Complaint<A, T, Path, Depth>;
type Inside<A, T, Path extends string, Depth extends number> = A extends Primitive | PromiseLike<unknown> ? never : T extends Primitive | Date | RegExp | Impossible<unknown, unknown> ? never : T extends MapLike<infer Key, infer Value> ? About<KeyIn<A>, Key, `a key of ${PathInWords<Path>}`, Depth> | About<ValueIn<A>, Value, `${Path}.get(…)`, Depth> : T extends (...args: infer Passed) => infer Result ? A extends (...args: infer Taken) => infer Returned ? About<Returned, Result, `${Path}(returned)`, Depth> | InList<Taken, Passed, `${Path}(arguments)`, Depth> : never : T extends Iterable<infer Item> ? InItems<A, T, Item, Path, Depth> : A extends ((...args: never) => unknown) | Date ? never : InKeys<A, ComparedMembers<T>, Path, Depth>;
type InItems<A, T, Item, Path extends string, Depth extends number> = [
    A,
    T
] extends [
    readonly unknown[],
    readonly [
        unknown,
        ...unknown[]
    ]
] ? InList<A, T, Path, Depth> : [
    A,
    T
] extends [
    ReadonlyMap<infer Key, infer Value>,
    ReadonlyMap<infer WantedKey, infer WantedValue>
] ? About<Key, WantedKey, `a key of ${PathInWords<Path>}`, Depth> | About<Value, WantedValue, `${Path}.get(…)`, Depth> : A extends Iterable<infer Held> ? About<Held, Item, `${Path}[number]`, Depth> : never;
type InList<A, T, Path extends string, Depth extends number> = Extract<{
    [K in keyof T]-?: About<ItemAt<A, K>, T[K], `${Path}[${K extends string ? K : 'number'}]`, Depth>;
}, readonly unknown[]>[number];
type InKeys<A, T, Path extends string, Depth extends number> = {
    [K in keyof T & (string | number)]-?: K extends keyof A ? About<A[K], T[K], `${Path}.${K}`, Depth> : true extends MayAdd<A, T, K> ? never : `${Path}.${K} is not in the type of ${PathInWords<Path>}, but the matcher wants it; to check that it is absent, use hasKey`;
}[keyof T & (string | number)];
type MatcherFor<A, T, Proven = unknown> = IfGeneric<T> | ([
    T
] extends [
    never
] ? Matcher<NoInfer<A>, Proven> : true extends Fits<A, T> ? Matcher<T, Proven> | Matcher<never, Proven> : UnlessGeneric<Fits<A, T>, Complaint<A, T>>);
type ExpectedFor<A, V> = IfGeneric<V> | ([
    V
] extends [
    never
] ? Context<NoInfer<A>> : true extends Fits<A, Unwrapped<V>> ? V : UnlessGeneric<Fits<A, Unwrapped<V>>, Complaint<A, Unwrapped<V>>>);
type IfGeneric<T> = NoInfer<AllOptional<T extends unknown ? never : never>>;
type UnlessGeneric<Question, Text> = NoInfer<AllOptional<[
    Question,
    {
        text: Text;
    }
] extends [
    unknown,
    {
        text: infer Known;
    }
] ? Known : never>>;
type AllOptional<Type> = {
    [K in keyof Type]?: unknown;
};
type MaybeCollection<A> = true extends Fits<A, Collection<unknown>> ? A : UnlessGeneric<A, 'a collection'>;
type ItemOf<A> = unknown extends A ? A : A extends Iterable<infer Item> ? Item : never;
declare function assertOneItem<A, const V = never>(collection: MaybeCollection<A>, item: ExpectedFor<ItemOf<A>, V>): Proved<ItemOf<A>, Proof<V>>;
declare function assertOneItem<A>(collection: MaybeCollection<A>): ItemOf<A>;
type ExpectedMessage = string | RegExp | Matcher<string>;
declare const hasMessage: (message: ExpectedMessage) => Matcher<{
    message: string;
}>;
type ErrorArgument<V> = V extends Class<unknown> ? V : V extends (...args: never) => unknown ? 'the class of the error, which comes after the function' : V extends string ? 'write a RegExp, hasMessage(…) or equalTo(…)' : V;
type Caught<V> = V extends Class<infer Instance> ? Instance : Proof<V>;
type Pending<A> = PromiseLike<A> | (() => A | PromiseLike<A>);
type MaybePending<P> = CouldBePending<P> extends true ? P : UnlessGeneric<P, 'a promise that was not awaited, or a function'>;
type CouldBePending<P> = unknown extends P ? true : [
    P
] extends [
    null | undefined
] ? true : [
    Extract<P, Pending<unknown>>
] extends [
    never
] ? false : true;
type Eventual<P> = unknown extends P ? P : P extends PromiseLike<infer Value> ? Awaited<Value> : P extends () => infer Result ? Awaited<Result> : never;
type Settled<P, T> = [
    Extract<T, {
        status: 'fulfilled';
    }>
] extends [
    never
] ? PromiseSettledResult<Eventual<P>> : PromiseFulfilledResult<Eventual<P>>;
declare function promiseThat<A, T = never, P = Pending<A>>(promise: MaybePending<P>, matcher: MatcherFor<Settled<P, T>, T>): Promise<void>;
declare function promiseThat<A, T = never, P = Pending<A>>(reason: Reason, promise: MaybePending<P>, matcher: MatcherFor<Settled<P, T>, T>): Promise<void>;
declare function assertRejects<V = unknown, P = Pending<unknown>>(promise: MaybePending<P>, type?: ErrorArgument<V>, message?: ExpectedMessage): Promise<Caught<V>>;
interface SoftAssertThat {
    <A, T = never>(actual: A, matcher: MatcherFor<A, T>): void;
    <A, T = never>(reason: Reason, actual: A, matcher: MatcherFor<A, T>): void;
}
declare function assertSoftly(block: (assertThat: SoftAssertThat) => PromiseLike<unknown>): Promise<void>;
declare function assertSoftly(block: (assertThat: SoftAssertThat) => void): void;
declare function assertThat<A, Proven, T = never>(actual: Actual<A, Proven>, matcher: MatcherFor<A, T, Proven>): asserts actual is Narrowed<A, Proven>;
declare function assertThat<A, Proven, T = never>(reason: Reason, actual: Actual<A, Proven>, matcher: MatcherFor<A, T, Proven>): asserts actual is Narrowed<A, Proven>;
declare function assertThrows<V = unknown>(action: () => unknown, type?: ErrorArgument<V>, message?: ExpectedMessage): Caught<V>;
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
declare function consistently<A, T = never>(probe: Probe<A>, matcher: MatcherFor<A, T>, options: ConsistentlyOptions): Promise<void>;
interface EventuallyOptions extends WaitOptions {
    timeout?: number;
    interval?: number;
}
declare function eventually<A, Proven, T = never>(probe: Probe<A>, matcher: MatcherFor<A, T, Proven>, options?: EventuallyOptions): Promise<Proved<A, Proven>>;
declare function fail(reason: Reason): never;
declare function onAssertion(listener: () => void): () => void;
type Wording = string | ((description: Description) => unknown);
interface Check {
    that(value: unknown, expected: unknown): boolean;
    property(key: PropertyKey, expected?: unknown): boolean;
    properties(expected: object): boolean;
    feature(name: string, value: unknown, expected: unknown): boolean;
    found(text: Wording, ...path: PropertyKey[]): void;
    cannotJudge(text: Wording): false;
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
type TypeToJudge<T> = Class<T> | TypeNameOf<T> | Matcher<never>;
type FormsOfSuper = "super(Class), super('string') or super(satisfies('an invoice', isInvoice))";
interface Write<Advice> {
    '~advice': [
        Advice,
        never
    ];
}
type Accepted<Type> = Type extends keyof TypeNames ? TypeNames[Type] : Type extends Class<infer Instance> ? Instance : Type extends Matcher<infer T, infer Proven> ? unknown extends Proven ? T : Proven : never;
declare function defineMatcher<Type extends Class<unknown> | keyof TypeNames | Matcher<never>, Item extends Accepted<Type> = Accepted<Type>>(type: Type, description: Wording, decide: (item: Item, check: Check) => boolean): Matcher<NoInfer<Item>>;
interface TypeHandler<T> {
    data?: (value: T) => unknown;
    equals?: (actual: T, expected: T) => boolean;
    print?: (value: T) => string;
}
declare function registerType<Type extends Class<unknown> | Matcher<never>>(type: Type, handler: TypeHandler<NoInfer<Accepted<Type>>>): () => void;
type ExpectedError<V> = V extends string | RegExp ? 'write hasMessage(…) or equalTo(…)' : V;
type MaybeStream<S> = unknown extends S ? S : [
    Extract<S, AnyStream>
] extends [
    never
] ? UnlessGeneric<S, 'an async iterable, a stream or an Observable'> : S;
type AnyStream = AsyncIterable<unknown> | {
    getReader: unknown;
} | {
    subscribe: unknown;
};
type StreamItem<S> = unknown extends S ? S : S extends null | undefined ? never : S extends AsyncIterable<infer Item> ? Item : S extends {
    pipeTo(destination: infer Destination): unknown;
    getReader: unknown;
} ? Destination extends {
    getWriter(): {
        write(chunk: infer Item): unknown;
    };
} ? Exclude<Item, undefined> : unknown : S extends {
    subscribe: unknown;
    forEach(next: (item: infer Item) => void): unknown;
} ? Item : S extends {
    subscribe(observer: infer Observer): unknown;
} ? ItemFor<NonNullable<Observer>> : unknown;
type ItemFor<Observer> = Observer extends {
    next?(item: infer Item): unknown;
} ? Item : unknown;
interface StreamOptions<Until = unknown, Failure = unknown> extends WaitOptions {
    take?: number;
    until?: Until;
    error?: Failure;
    timeout?: number;
}
declare function streamThat<S, T = never, const Until = never, Failure = unknown>(source: MaybeStream<S>, matcher: MatcherFor<StreamItem<S>[], T>, options?: StreamOptions<ExpectedFor<StreamItem<S>, Until>, ExpectedError<Failure>>): Promise<StreamItem<S>[]>;
declare class StringDescription implements Description {
    #private;
    appendText(text: string): this;
    appendValue(value: unknown): this;
    appendDescriptionOf(value: SelfDescribing): this;
    appendValueList(start: string, separator: string, end: string, values: Iterable<unknown>): this;
    appendList(start: string, separator: string, end: string, values: Iterable<SelfDescribing>): this;
    toString(): string;
}
declare const asMatcher: <const V, C = never>(value: Expected<V, C>) => Matcher<Judged<V, C>, Proof<V>>;
type Predicate<A, Proven> = unknown extends Proven ? (actual: A) => boolean : (actual: A) => actual is Extract<Proved<NoInfer<A>, Proven>, NoInfer<A>>;
declare const asPredicate: <T, Proven, A = unknown>(matcher: Matcher<T, Proven>) => Predicate<A, Proven>;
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
declare abstract class TypeSafeDiagnosingMatcher<T, Proven = unknown> extends BaseMatcher<T, Proven> {
    constructor(...type: [
        TypeToJudge<T> | Write<FormsOfSuper>
    ] | [
        never
    ]);
    protected abstract matchesSafely(item: T, check: Check | Description): boolean;
    protected describeMatchSafely?(item: T, description: Description): void;
    matches(actual: unknown): boolean;
    describeMismatch(actual: unknown, description: Description): void;
}
declare abstract class TypeSafeMatcher<T, Proven = unknown> extends BaseMatcher<T, Proven> {
    constructor(...type: [
        TypeToJudge<T> | Write<FormsOfSuper>
    ] | [
        never
    ]);
    protected abstract matchesSafely(item: T): boolean;
    protected describeMismatchSafely(item: T, description: Description): void;
    protected describeMatchSafely?(item: T, description: Description): void;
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
] ? Impossible<A, B> : A & B;
type ProvenByAll<V extends readonly unknown[]> = V extends readonly [
    infer First,
    ...infer Rest
] ? Proof<First> & ProvenByAll<Rest> : unknown;
declare const allOf: <const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>) => Matcher<Trusted<JudgedByAll<V, C>>, ProvenByAll<V>>;
type ProvenByAny<V extends readonly unknown[]> = Proof<V[number]>;
declare const anyOf: <const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>) => Matcher<Judged<V[number], C>, ProvenByAny<V>>;
declare const anything: () => Matcher;
type Conjunction<T, Proven> = Matcher<T, Proven> & {
    and<V>(expected: Expected<V, T>): Conjunction<Trusted<Common<T, Judged<V>>>, Proven & Proof<V>>;
};
declare const both: <V>(expected: V) => Conjunction<Judged<V>, Proof<V>>;
declare const describedAs: <const V, C = never>(text: string, expected: Expected<V, C>) => Matcher<Judged<V, C>, Proof<V>>;
type Disjunction<T, Proven> = Matcher<T, Proven> & {
    or<V>(expected: Expected<V, T>): Disjunction<T | Judged<V>, Proven | Proof<V>>;
};
declare const either: <V>(expected: V) => Disjunction<Judged<V>, Proof<V>>;
declare const having: <T, Feature, const V = never>(name: string, project: (actual: T) => Feature, expected: ExpectedFor<Feature, V>) => Matcher<T>;
declare const is: <const V, C = never>(expected: Expected<V, C>) => Matcher<Judged<V, C>, Proof<V>>;
type Negated<V, C> = [
    V
] extends [
    C
] ? C : Opaque<AgainstConstant<Judged<V, C>, C>, V>;
type AgainstConstant<T, C> = true extends Fits<C, T> ? T : true extends Fits<Loosened<C>, T> ? C : T;
type Loosened<C, Depth extends number = 0, Union = C> = C extends unknown ? [
    Union
] extends [
    C
] ? C extends readonly unknown[] | Readonly<Record<string, unknown>> ? Depth extends MaxDepth ? C : {
    [K in keyof C]: Loosened<C[K], Deeper<Depth>>;
} : Widened<C> : C : never;
declare const noneOf: <const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>) => Matcher<Negated<V[number], C>>;
declare const not: <const V, C = never>(expected: Expected<V, C>) => Matcher<Negated<V, C>>;
declare const passesAssertions: <T>(block: (actual: T) => void) => Matcher<T>;
declare const satisfies: {
    <T, Proven extends T>(text: string, guard: (actual: T) => actual is Proven): Matcher<T, Proven>;
    <T>(text: string, predicate: (actual: T) => boolean): Matcher<T>;
};
declare const deepStrictEqualTo: <const V, C = never>(expected: Expected<V, C>) => Matcher<Judged<V, C>>;
declare const equalTo: <const V, C = never>(expected: Expected<V, C>) => Matcher<Judged<V, C>>;
type JudgedAsData<V, C> = [
    V
] extends [
    Pattern<C>
] ? C : Opaque<DataOf<Specific<V, C>>, V>;
type DataOf<T> = T extends Primitive | Whole ? T : T extends readonly (infer Item)[] ? DataOf<Item>[] : T extends ReadonlyMap<infer Key, infer Value> ? ReadonlyMap<DataOf<Key>, DataOf<Value>> : T extends ReadonlySet<infer Item> ? ReadonlySet<DataOf<Item>> : unknown extends T ? T : WithoutMethods<T> extends infer Fields ? HasMethods<T> extends true ? T | {
    [K in keyof Fields]: Shallow<Fields[K]>;
} : {
    [K in keyof Fields]: DataOf<Fields[K]>;
} : never;
type Tolerances = {
    relative: number;
    absolute?: number;
} | {
    relative?: number;
    absolute: number;
};
interface EquivalenceOptions<Compared extends readonly unknown[] = readonly never[]> {
    ignoring?: readonly string[];
    tolerance?: number | Tolerances;
    anyOrder?: boolean | readonly string[];
    compareBy?: {
        [K in keyof Compared]: readonly [
            type: Class<Compared[K]>,
            feature: (value: Compared[K]) => unknown
        ];
    };
    useEquals?: boolean;
}
declare const equivalentTo: <const V, C = never, Compared extends readonly unknown[] | [
] = never[]>(expected: Expected<V, C>, options?: EquivalenceOptions<Compared>) => Matcher<JudgedAsData<V, C>>;
declare const inArray: <const V, C = never>(options: Collection<Expected<V, C>>) => Matcher<Judged<V, C>>;
declare const sameInstance: <T>(expected: T) => Matcher<T>;
declare const strictlyEqualTo: <T>(expected: T) => Matcher<T>;
declare const conformsTo: <Input>(schema: StandardSchemaV1<Input, unknown>) => Matcher<unknown, Input>;
declare const instanceOf: <T>(type: Class<T>) => Matcher<unknown, T>;
declare const isString: () => Matcher<unknown, string>;
declare const isNumber: () => Matcher<unknown, number>;
declare const isBigInt: () => Matcher<unknown, bigint>;
declare const isBoolean: () => Matcher<unknown, boolean>;
declare const isSymbol: () => Matcher<unknown, symbol>;
declare const isFunction: () => Matcher<unknown, (...args: never[]) => unknown>;
declare const isArray: () => Matcher<unknown, unknown[]>;
declare const isObject: () => Matcher<unknown, object>;
declare const isDate: () => Matcher<unknown, Date>;
declare const isPromise: () => Matcher<unknown, PromiseLike<unknown>>;
declare const isNull: () => Matcher;
declare const isUndefined: () => Matcher;
declare const isDefined: () => Matcher<unknown, NonNullable<unknown> | null>;
declare const nullValue: () => Matcher;
declare const notNullValue: () => Matcher<unknown, NonNullable<unknown>>;
declare const isTrue: () => Matcher;
declare const isFalse: () => Matcher;
declare const truthy: () => Matcher;
declare const falsy: () => Matcher;
declare const closeTo: {
    (expected: number, delta: number | Tolerances): Matcher<number>;
    (expected: bigint, delta: bigint | number | Tolerances): Matcher<bigint>;
    (expected: Date, milliseconds: number): Matcher<Date>;
};
declare const isFiniteNumber: () => Matcher<number>;
declare const isInteger: () => Matcher<number>;
declare const notANumber: () => Matcher<number>;
type Orderable = number | bigint | string | Date | {
    readonly [Symbol.toStringTag]: `Temporal.${string}`;
};
type OrderedWith<B> = B extends number | bigint ? number | bigint : B extends string ? string : B extends Date ? Date : B;
declare const between: <B extends Orderable>(min: B, max: OrderedWith<B>, options?: {
    exclusive?: boolean | "min" | "max";
}) => Matcher<OrderedWith<B>>;
declare const dateAfter: <B extends Orderable & object>(date: B) => Matcher<OrderedWith<B>>;
declare const dateBefore: <B extends Orderable & object>(date: B) => Matcher<OrderedWith<B>>;
declare const greaterThan: <B extends Orderable>(bound: B) => Matcher<OrderedWith<B>>;
declare const greaterThanOrEqualTo: <B extends Orderable>(bound: B) => Matcher<OrderedWith<B>>;
declare const lessThan: <B extends Orderable>(bound: B) => Matcher<OrderedWith<B>>;
declare const lessThanOrEqualTo: <B extends Orderable>(bound: B) => Matcher<OrderedWith<B>>;
declare const blankString: () => Matcher<string>;
declare const containsString: (part: string, options?: {
    ignoreCase?: boolean;
}) => Matcher<string>;
declare const emptyString: () => Matcher<string>;
declare const endsWith: (end: string, options?: {
    ignoreCase?: boolean;
}) => Matcher<string>;
declare const equalToCompressingWhiteSpace: (expected: string) => Matcher<string>;
declare const equalToIgnoringCase: (expected: string) => Matcher<string>;
declare const TEXT_PARTS: readonly [
    "origin",
    "protocol",
    "host",
    "hostname",
    "port",
    "pathname",
    "hash"
];
type TextPart = (typeof TEXT_PARTS)[number];
type Query = Record<string, string | string[]>;
type ExpectedPart = string | Matcher<string> | AsymmetricMatcher;
interface UrlParts extends Partial<Record<TextPart, ExpectedPart>> {
    query?: Readonly<Record<string, ExpectedPart | readonly ExpectedPart[] | Matcher<string[]>>> | Matcher<Query> | Matcher<object> | AsymmetricMatcher;
}
declare const hasUrlParts: (parts: UrlParts) => Matcher<string | {
    href: string;
}>;
declare const matchesPattern: (pattern: RegExp) => Matcher<string>;
declare const parsesAsDate: (expected?: Date | Matcher<Date, unknown> | AsymmetricMatcher | undefined) => Matcher<string>;
declare const parsesAsJson: (expected?: unknown) => Matcher<string>;
declare const startsWith: (start: string, options?: {
    ignoreCase?: boolean;
}) => Matcher<string>;
declare const stringContainsInOrder: (...parts: string[]) => Matcher<string>;
declare const containsExactly: <const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>) => Matcher<CollectionOf<JudgedItems<V[number], C>>>;
declare const containsInAnyOrder: <const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>) => Matcher<CollectionOf<JudgedItems<V[number], C>>>;
declare const containsInRelativeOrder: <const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>) => Matcher<CollectionOf<JudgedItems<V[number], C>>>;
declare const endsWithItems: <const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>) => Matcher<CollectionOf<JudgedItems<V[number], C>>>;
declare const everyItem: <const V, C = never>(item: Expected<V, C>) => Matcher<CollectionOf<Judged<V, C>>>;
declare const hasItemCount: <const V, C = never>(count: number | Matcher<number>, item: Expected<V, C>) => Matcher<CollectionOf<Judged<V, C>>>;
declare const hasItem: <const V, C = never>(item: Expected<V, C>) => Matcher<CollectionOf<Judged<V, C>>>;
declare const hasItems: <const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>) => Matcher<CollectionOf<JudgedItems<V[number], C>>>;
declare const hasSameItemsAs: <const V, C = never>(expected: Collection<Expected<V, C>>) => Matcher<CollectionOf<Judged<V, C>>>;
declare const hasSize: (size: number | Matcher<number>) => Matcher<string | object>;
declare const hasUniqueItems: <T>(keyOf?: (item: T) => unknown) => Matcher<Collection<T>>;
declare const isEmpty: () => Matcher<string | object>;
declare const isSorted: <T>(compare?: (one: T, other: T) => number) => Matcher<Collection<T>>;
interface SortOptions {
    descending?: boolean;
    ignoreCase?: boolean;
    nulls?: 'first' | 'last';
}
declare const sortedBy: {
    <K extends PropertyKey>(key: K, options?: SortOptions): Matcher<Collection<Record<K, unknown>>>;
    <T>(keyOf: (item: T) => Orderable, options?: SortOptions): Matcher<Collection<T>>;
    <T>(keyOf: (item: T) => Orderable | null | undefined, options: SortOptions & {
        nulls: 'first' | 'last';
    }): Matcher<Collection<T>>;
};
declare const startsWithItems: <const V extends readonly unknown[], C = never>(...expected: ExpectedList<V, C>) => Matcher<CollectionOf<JudgedItems<V[number], C>>>;
declare const hasEntry: <K, const V, C = never>(key: Expected<K, KeyIn<C>>, value: Expected<V, ValueIn<C>>) => Matcher<MapWith<Judged<K, KeyIn<C>>, Judged<V, ValueIn<C>>, C>>;
declare const hasKey: <K, C = never>(key: Expected<K, KeyIn<C>>) => Matcher<MapWith<Judged<K, KeyIn<C>>, unknown, C>>;
declare const hasValue: <const V, C = never>(value: Expected<V, ValueIn<C>>) => Matcher<MapWith<unknown, Judged<V, ValueIn<C>>, C>>;
declare const containsAnywhere: (expected: unknown) => Matcher<unknown>;
declare const hasDeepProperties: <const V extends object, C = never>(pattern: Expected<V, C>) => Matcher<IsPartOf<V, C> extends true ? C : Specific<V, C>>;
declare const hasProperties: <const V extends object, C = never>(properties: Expected<V, C>) => Matcher<IsPartOf<V, C> extends true ? C : Properties<V, C>>;
type Properties<V, C> = {
    -readonly [K in keyof V]: Judged<V[K], PropertyIn<C, K>> | Specific<V[K], C>;
};
declare const hasPropertyAtPath: (path: string | readonly PropertyKey[], expected?: unknown) => Matcher;
declare const hasProperty: <K extends PropertyKey, const V = unknown, C = never>(key: K, expected?: Expected<V, PropertyIn<C, K>> | undefined) => Matcher<Trusted<[
    V
] extends [
    PropertyIn<C, K>
] ? C : Record<K, Judged<V, PropertyIn<C, K>> | Specific<V, C>>>>;
declare const hasToString: (text: string | Matcher<string>) => Matcher;
declare const isVariant: <const V extends object & {
    [K in keyof V]: Primitive;
}, C = never>(tag: V) => Matcher<IsPartOf<V, C> extends true ? C : Properties<V, C>, V>;
declare const hasCause: <V>(cause: ExpectedError<V>) => Matcher<{
    message: string;
}>;
declare const returns: <const V, C = never>(expected: Expected<V, C>) => Matcher<() => Judged<V, C>>;
declare const throws: <V = Class<unknown>>(error?: ExpectedError<V> | undefined, message?: ExpectedMessage | undefined) => Matcher<() => unknown>;
declare const fulfilled: <const V = unknown, C = never>(expected?: Expected<V, C> | undefined) => Matcher<PromiseSettledResult<Judged<V, C>>>;
declare const rejected: <V = Class<unknown>>(reason?: ExpectedError<V> | undefined, message?: ExpectedMessage | undefined) => Matcher<PromiseSettledResult<unknown>>;
type Spy<Args extends readonly unknown[] = never> = ((...args: Args) => unknown) | {
    mock: {
        calls: Args[];
    };
};
type ExpectedArguments<V extends readonly unknown[], C> = V | ArgumentContext<ArgumentsOf<NoInfer<C>>>;
type ArgumentsOf<C> = C extends (...args: infer Args) => unknown ? Args : [
];
type ArgumentContext<Args extends readonly unknown[]> = {
    [K in keyof Args]: Expected<never, Args[K]>;
};
type SpyTaking<V extends readonly unknown[], C> = [
    V
] extends [
    never
] ? C : true extends MayUseOverload<V, C> ? C : Spy<{
    -readonly [K in keyof V]: Specific<V[K], C>;
}>;
type MayUseOverload<V, C> = C extends {
    (...args: infer Earlier): unknown;
    (...args: infer Last): unknown;
} ? [
    Earlier,
    Last
] extends [
    Last,
    Earlier
] ? HasMoreThan<V, Last> : unknown[] extends Earlier ? HasMoreThan<V, Last> : true : C extends {
    mock: {
        calls: (infer Args extends readonly unknown[])[];
    };
} ? HasMoreThan<V, Args> : false;
type HasMoreThan<V, Args extends readonly unknown[]> = number extends Args['length'] ? false : `${Extract<Required<Args>, readonly unknown[]>['length']}` extends keyof V ? true : false;
type SpyWithCalls<V, C> = [
    V
] extends [
    never
] ? C : Opaque<SpyFor<Specific<V, C>, C>, V>;
type CallOf<C> = C extends {
    mock: {
        calls: (infer Args extends readonly unknown[])[];
    };
} ? Args : ArgumentsOf<C>;
type UsesOverload<Call, C> = Call extends readonly unknown[] ? MayUseOverload<Call, C> : never;
type SpyFor<T, C> = true extends Fits<CallOf<C>[], T> | UsesOverload<T extends readonly unknown[] ? T[number] : never, C> ? [
    C
] extends [
    Spy
] ? [
    C
] extends [
    never
] ? Spy : C : Spy : T extends Iterable<infer Call> ? Spy<Call extends readonly unknown[] ? Call : Call extends Iterable<infer Argument> ? Argument[] : [
    Call
]> : T;
declare const hasCalls: <const V extends object, C = never>(calls: Expected<V, CallOf<C>[]>) => Matcher<SpyWithCalls<V, C>>;
type ResultOf<C> = C extends (...args: never) => infer Result ? Result : never;
type SpyReturning<Result> = ((...args: never) => Result) | {
    mock: {
        results: {
            value: Result;
        }[];
    };
};
declare const hasReturned: <const V = unknown, C = never>(expected?: Expected<V, ResultOf<C>> | undefined) => Matcher<Trusted<[
    V
] extends [
    never
] ? C : SpyReturning<Specific<V, C>>>>;
type SpyResolving<V, C> = [
    ResultOf<C>
] extends [
    never
] ? ((...args: never) => PromiseLike<Specific<V, C>>) | {
    mock: object;
} : (...args: never) => true extends Fits<Awaited<ResultOf<C>>, Unwrapped<V>> ? PromiseLike<unknown> : Unwrapped<V>;
declare const hasResolved: <const V = unknown, C = never>(expected?: Expected<V, Awaited<ResultOf<C>>> | undefined) => Matcher<Trusted<[
    V
] extends [
    never
] ? C : SpyResolving<V, C>>>;
declare const wasCalledBefore: (other: Spy | {
    mock: object;
}) => Matcher<Spy>;
declare const wasCalledOnceWith: <const V extends readonly unknown[], C = never>(...expected: ExpectedArguments<V, C>) => Matcher<SpyTaking<V, C>>;
declare const wasCalledWith: <const V extends readonly unknown[], C = never>(...expected: ExpectedArguments<V, C>) => Matcher<SpyTaking<V, C>>;
declare const wasCalled: () => Matcher<Spy>;
declare const wasCalledTimes: (times: number | Matcher<number>) => Matcher<Spy>;
declare const wasLastCalledWith: <const V extends readonly unknown[], C = never>(...expected: ExpectedArguments<V, C>) => Matcher<SpyTaking<V, C>>;
declare const wasNthCalledWith: <const V extends readonly unknown[], C = never>(n: number, ...expected: ExpectedArguments<V, C>) => Matcher<SpyTaking<V, C>>;
declare const failsToMatch: (value: unknown, mismatch?: string | Matcher<string>) => Matcher<Matcher>;
declare const hasDescription: (description: string | Matcher<string>) => Matcher<Matcher>;
declare const matchesValue: (value: unknown) => Matcher<Matcher>;
export { AssertionFailedError, BaseMatcher, StringDescription, TypeSafeDiagnosingMatcher, TypeSafeMatcher, allOf, anyOf, anything, asMatcher, asPredicate, assertEvent, assertNoEvent, assertOneItem, assertRejects, assertSoftly, assertThat, assertThrows, between, blankString, both, closeTo, configure, conformsTo, consistently, containsAnywhere, containsExactly, containsInAnyOrder, containsInRelativeOrder, containsString, dateAfter, dateBefore, deepStrictEqualTo, defineMatcher, describedAs, either, emptyString, endsWith, endsWithItems, equalTo, equalToCompressingWhiteSpace, equalToIgnoringCase, equivalentTo, eventually, everyItem, fail, failsToMatch, falsy, fulfilled, greaterThan, greaterThanOrEqualTo, hasCalls, hasCause, hasDeepProperties, hasDescription, hasEntry, hasItem, hasItemCount, hasItems, hasKey, hasMessage, hasProperties, hasProperty, hasPropertyAtPath, hasResolved, hasReturned, hasSameItemsAs, hasSize, hasToString, hasUniqueItems, hasUrlParts, hasValue, having, inArray, instanceOf, is, isArray, isBigInt, isBoolean, isDate, isDefined, isEmpty, isFalse, isFiniteNumber, isFunction, isInteger, isMatcher, isNull, isNumber, isObject, isPromise, isSorted, isString, isSymbol, isTrue, isUndefined, isVariant, lessThan, lessThanOrEqualTo, matchesPattern, matchesValue, noneOf, not, notANumber, notNullValue, nullValue, onAssertion, parsesAsDate, parsesAsJson, passesAssertions, promiseThat, registerType, rejected, returns, sameInstance, satisfies, sortedBy, startsWith, startsWithItems, streamThat, strictlyEqualTo, stringContainsInOrder, throws, truthy, wasCalled, wasCalledBefore, wasCalledOnceWith, wasCalledTimes, wasCalledWith, wasLastCalledWith, wasNthCalledWith };
export type { Check, Description, Matcher, SelfDescribing, TypeHandler, ValueOrMatcher };
