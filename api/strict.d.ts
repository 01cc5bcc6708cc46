// Made from the build by `npm run generate`. Only what the last lines export is public.
export {};
