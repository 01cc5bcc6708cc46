export type Call<T = unknown> =
  { readonly threw: false; readonly value: T } | { readonly threw: true; readonly error: unknown };

/** Calls a user's function, and catches whatever it throws. Unlike `attempt`, it also catches a refusal, which a test may expect. */
export function call<T>(action: () => T): Call<T> {
  try {
    return { threw: false, value: action() };
  } catch (error) {
    return { threw: true, error };
  }
}

/** Runs a test that the user did not ask for, such as another reading of an argument. An error counts as `false`. */
export function falseIfThrows(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}
