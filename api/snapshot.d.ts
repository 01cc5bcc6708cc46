// Made from the build by `npm run generate`. Only what the last lines export is public.
import { Matcher } from 'hamcrest-ts';
declare const snapshot: (expected?: unknown) => Matcher;
export { snapshot };
