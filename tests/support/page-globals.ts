/** Gives this process what the pages' own code expects of a browser at `url`. Returns the way back. */
export function actAsPage(url: string, headers = {}) {
  const { fetch } = globalThis;
  const standIns = { location: new URL(url), addEventListener() {} };
  Object.assign(globalThis, standIns, {
    fetch: (path, options) =>
      fetch(new URL(path, url), { ...options, headers: { ...headers, ...options?.headers } }),
  });
  return () => {
    for (const name of Object.keys(standIns)) delete globalThis[name];
    globalThis.fetch = fetch;
  };
}
