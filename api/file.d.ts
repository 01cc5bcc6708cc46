// Made from the build by `npm run generate`. Only what the last lines export is public.
import { Matcher, ValueOrMatcher } from 'hamcrest-ts';
type FilePath = string | {
    readonly href: string;
    readonly protocol: string;
};
declare const pathExists: () => Matcher<FilePath>;
declare const isFile: () => Matcher<FilePath>;
declare const isDirectory: () => Matcher<FilePath>;
declare const hasDirectoryEntries: (names: readonly ValueOrMatcher<string>[] | Matcher<string[]>) => Matcher<FilePath>;
declare const hasFileBytes: (bytes: ValueOrMatcher<Uint8Array> | readonly number[]) => Matcher<FilePath>;
declare const hasFileSize: (size: ValueOrMatcher<number>) => Matcher<FilePath>;
type ExpectedText = ValueOrMatcher<string> | RegExp;
declare const hasFileText: (text: ExpectedText, options?: {
    encoding?: string;
    anyLineEnds?: boolean;
}) => Matcher<FilePath>;
export { hasDirectoryEntries, hasFileBytes, hasFileSize, hasFileText, isDirectory, isFile, pathExists };
