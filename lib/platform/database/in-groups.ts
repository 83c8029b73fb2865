import pg from "pg";

/** The classes of SQLSTATE in which Postgres refuses the data, as against being away or out of room. */
const BAD_DATA = /^(22|23|54|P0)/;

interface Waiting<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (reason: unknown) => void;
}

/**
 * Group commit. An item that finds its key idle goes at once; those that arrive meanwhile go together next.
 * `commit` stores a whole group or nothing, and gives each item's result or refusal, in order.
 */
export function inGroups<Item, Result>(
  { most, sizeOf }: { most: number; sizeOf: (item: Item) => number },
  commit: (key: string, items: Item[]) => Promise<PromiseSettledResult<Result>[]>,
): (key: string, item: Item) => Promise<Result> {
  const queues = new Map<string, Waiting<Item, Result>[]>();

  async function settle(key: string, group: Waiting<Item, Result>[]): Promise<void> {
    try {
      const items = group.map(({ item }) => item);
      const outcomes = await commit(key, items);
      // The next group goes to Postgres first, which then works while these are answered.
      setImmediate(() =>
        outcomes.forEach((outcome, index) => {
          if (outcome.status === "fulfilled") group[index]?.resolve(outcome.value);
          else group[index]?.reject(outcome.reason);
        }),
      );
    } catch (error) {
      const isOneItemsFault = error instanceof pg.DatabaseError && BAD_DATA.test(error.code ?? "");
      if (isOneItemsFault && group.length > 1) for (const one of group) await settle(key, [one]);
      else for (const { reject } of group) reject(error);
    }
  }

  async function drain(key: string, queue: Waiting<Item, Result>[]): Promise<void> {
    queues.set(key, queue);
    while (queue.length > 0) {
      let size = 0;
      const last = queue.findIndex(({ item }) => (size += sizeOf(item)) >= most);
      await settle(key, queue.splice(0, last < 0 ? queue.length : last + 1));
    }
    queues.delete(key);
  }

  return (key, item) =>
    new Promise((resolve, reject) => {
      const queue = queues.get(key);
      if (queue) queue.push({ item, resolve, reject });
      else void drain(key, [{ item, resolve, reject }]);
    });
}
