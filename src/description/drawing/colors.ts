import { linesOfDiff, type Phrase } from '../phrase';

// The colours are those that `expect` has taught people. The codes are written here, because the libraries for them end a
// colour with the code 39, which Vitest turns into red.

const CODES = { expected: '32', actual: '31', context: '2', changed: '7', path: '1' } as const;

const RESET = '\x1b[0m';

/** The text of a phrase with the escape codes for a terminal. Without those codes, it is the plain text. */
export function inColor(node: Phrase): string {
  // The first reset ends the red in which Vitest shows a whole message.
  return RESET + painted(node, '');
}

function painted(node: Phrase, codes: string): string {
  if (typeof node === 'string') return paint(node, codes);
  switch (node.kind) {
    case 'value':
      return painted(node.printed, CODES[node.role]);
    case 'group': {
      const own = node.role === 'changed' ? `${codes};${CODES.changed}` : node.role && CODES[node.role];
      return node.parts.map((part) => painted(part, own ?? codes)).join('');
    }
    case 'diff':
      return painted(linesOfDiff(node.lines), codes);
    default:
      return paint(node.text, node.kind === 'path' ? CODES.path : codes);
  }
}

/** Each line is painted by itself, because a runner may put its own margin before a line. */
function paint(text: string, codes: string): string {
  return codes === '' ? text : text.replace(/.+/g, (line) => `\x1b[${codes}m${line}${RESET}`);
}
