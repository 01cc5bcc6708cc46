// Lets the adapter add to Bun's types without installing them.
declare module 'bun:test' {}
