import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const external = [/^diff\//, '@standard-schema/spec'];

export default [
  {
    input: 'index.ts',
    external,
    plugins: [
      typescript({
        noEmitOnError: true,
        compilerOptions: { noEmit: false, sourceMap: true, inlineSources: true },
      }),
    ],
    output: [
      { file: 'dist/index.js', format: 'es', sourcemap: true },
      { file: 'dist/index.cjs', format: 'cjs', sourcemap: true },
    ],
  },
  {
    input: 'index.ts',
    external,
    plugins: [dts()],
    output: [{ file: 'dist/index.d.ts' }, { file: 'dist/index.d.cts' }],
  },
];
