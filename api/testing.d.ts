// Made from the build by `npm run generate`. Only what the last lines export is public.
import { Matcher } from 'hamcrest-ts';
interface ContractExamples {
    matches: Iterable<unknown> & object;
    mismatches: Iterable<unknown> & object;
    cannotJudge?: Iterable<unknown> & object;
}
declare function assertMatcherContract(matcher: Matcher<never>, examples: ContractExamples): void;
export { assertMatcherContract };
