interface NodeModules {
  'node:child_process': typeof import('node:child_process');
  'node:fs': typeof import('node:fs');
  'node:stream': typeof import('node:stream');
  'node:util': typeof import('node:util');
  'node:zlib': typeof import('node:zlib');
}

/** One of Node's own modules, where there are any. An `import` would keep the entry from loading in a browser. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return process?.getBuiltinModule?.(name) as NodeModules[Name] | undefined;
}
