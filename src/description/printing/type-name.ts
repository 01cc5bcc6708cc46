import { displayNameOf } from '../../value/handlers';
import { attempt, isObjectLike, isThrown } from '../../value/read';
import { clip, escape } from '../text';

export function withArticle(noun: string): string {
  return `${/^([aeio]|un)/i.test(noun) ? 'an' : 'a'} ${escape(clip(noun, 80))}`;
}

/** "a number", "an array", "a Date", "null". */
export function typeName(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (!isObjectLike(value) || typeof value === 'function') return withArticle(typeof value);
  const found = attempt(() => displayNameOf(value));
  const name = (!isThrown(found) && found) || 'object';
  return withArticle(/^(Array|Object)$/.test(name) ? name.toLowerCase() : name);
}
