export function shuffled<Item>(items: Item[], random: () => number): Item[] {
  const order = [...items];
  for (let at = order.length - 1; at > 0; at--) {
    const other = Math.floor(random() * (at + 1));
    const item = order[other]!;
    order[other] = order[at]!;
    order[at] = item;
  }
  return order;
}
