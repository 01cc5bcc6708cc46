/** Why a snapshot stays as it is. The message is a clause that follows "because". */
export class Left extends Error {}

export function leave(reason: string): never {
  throw new Left(reason);
}

/** The result of an action, or the reason that it gave for leaving a snapshot. */
export function orLeft<T>(action: () => T): T | Left {
  try {
    return action();
  } catch (error) {
    if (error instanceof Left) return error;
    throw error;
  }
}

/** Code for a reason or a summary, on one short line. */
export function excerpt(code: string): string {
  const line = code.replace(/\s*\n\s*/g, ' ');
  return line.length > 120 ? `${line.slice(0, 119)}…` : line;
}
