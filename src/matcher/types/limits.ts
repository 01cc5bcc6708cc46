// Where the comparison of two types stops. Types may be recursive or huge, so it stops early, and then accepts.

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Types that are compared as a whole, so that no matcher is looked for inside them. */
export type Whole =
  Date | RegExp | Error | ArrayBufferView | PromiseLike<unknown> | ((...args: never) => unknown);

/** The depth of the next level. A comparison starts at depth 0. */
export type Deeper<Depth extends number> = [1, 2, 3, 4, 5, 6][Depth];

/** Whatever is at this depth is taken on trust. */
export type MaxDepth = 6;

/**
 * Whether `T` is a class or an interface that has methods. Such a type, as of a DOM node, an ORM model or a schema,
 * often leads to hundreds of others. So only its `Shallow` members are compared.
 */
export type HasMethods<T> =
  T extends Readonly<Record<string, unknown>>
    ? false
    : [Extract<T[keyof T], (...args: never) => unknown>] extends [never]
      ? false
      : true;

/** A member of a type that has methods. Primitives and arrays of them stay, and of an object only the fact that it is one. */
export type Shallow<Member> = Member extends Primitive | Date
  ? Member
  : Member extends readonly (infer Item)[]
    ? readonly Shallow<Item>[]
    : Member extends object
      ? object
      : Member;

/** The members of `T`, as far as they are compared. */
export type ComparedMembers<T> = HasMethods<T> extends true ? { [K in keyof T]: Shallow<T[K]> } : T;

/** The fields of `T`. `Pick` lists the keys once. With an `as` clause alone, the compiler would list them again for each use. */
export type WithoutMethods<T> = Pick<
  T,
  keyof T & keyof { [K in keyof T as T[K] extends (...args: never) => unknown ? never : K]: unknown }
>;
