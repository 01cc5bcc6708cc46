import type { Handler } from '../handler';
import { ownValue } from '../read';

interface ReactElement {
  type: string | { displayName?: string; name?: string; description?: string };
  key: unknown;
  props: object;
}

/** An element is a plain object, whose other fields record where it was made. */
export const reactElement: Handler<ReactElement> = {
  covers(value) {
    const mark = '$$typeof' in value && value.$$typeof;
    return typeof mark === 'symbol' && /^react\.(transitional\.)?element$/.test(mark.description ?? '');
  },
  data(element) {
    // Before React 19, `ref` is a field. From React 19 on it is a prop, and the getter of that name would warn.
    const ref = ownValue(element, 'ref');
    return { type: element.type, key: element.key, props: ref ? { ...element.props, ref } : element.props };
  },
  print({ type, key, props }, printPart) {
    const name = typeof type === 'string' ? type : (type.displayName ?? type.name ?? type.description);
    const attributes = Object.entries(key === null ? props : { key, ...props });
    const texts = attributes.map(([prop, value]) => ` ${prop}={${printPart(value)}}`);
    return `<${name ?? 'Component'}${texts.join('')} />`;
  },
};
