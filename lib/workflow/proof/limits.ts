export const BUNDLE_LIMITS = { megabytes: 200, unpackedMegabytes: 400 } as const;
