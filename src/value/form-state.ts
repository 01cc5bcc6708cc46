import { read } from './read';

/** What a user or a script can change in each form control without changing its markup. */
const LIVE_PROPERTIES = {
  input: ['value', 'checked', 'indeterminate', 'files'],
  textarea: ['value'],
  option: ['selected'],
  template: ['content'],
};

/** What `isEqualNode` does not look at in a node and those under it, each part with the path to it. */
export function liveState(node: Node): [path: string, value: unknown][] {
  const root = node as Partial<Element>;
  return Object.entries(LIVE_PROPERTIES).flatMap(([tag, properties]) => {
    const places = Array.from(root.querySelectorAll?.(tag) ?? [], (element, index): [string, Node] => [
      `.querySelectorAll("${tag}")[${index}]`,
      element,
    ]);
    if (root.localName === tag) places.unshift(['', node]);
    return places.flatMap(([path, element]) =>
      properties.map((property): [string, unknown] => {
        const value = read(element, property);
        return [
          `${path}.${property}`,
          property === 'files' ? Array.from((value as FileList | null) ?? []) : value,
        ];
      }),
    );
  });
}
