/** For a file's names and terms, of which the same few come up on every row. */
export function memoized<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, { result: Result }>();
  return (key) => {
    let known = results.get(key);
    if (!known) results.set(key, (known = { result: compute(key) }));
    return known.result;
  };
}

/** Each key whose value differs, as the trail records a change. Null stands for a value that one side lacks. */
export function changesBetween<Value>(before: Map<string, Value>, after: Map<string, Value>) {
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((name) => ({ name, from: before.get(name) ?? null, to: after.get(name) ?? null }))
    .filter(({ from, to }) => from !== to);
}
