import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button";

const MOVES = [
  { step: -1, word: "up", Icon: ArrowUp },
  { step: 1, word: "down", Icon: ArrowDown },
];

interface Props<Item> {
  items: Item[];
  onReorder: (items: Item[]) => void;
}

export function MoveButtons<Item extends { name: string }>({
  item,
  items,
  onReorder,
}: Props<Item> & { item: Item }) {
  const index = items.indexOf(item);
  return MOVES.map(({ step, word, Icon }) => (
    <Button
      key={word}
      tone="quiet"
      size="icon"
      aria-label={`Move ${item.name} ${word}`}
      // Not `disabled`, which would drop the focus when the item reaches the end.
      aria-disabled={!items[index + step]}
      className="aria-disabled:opacity-30"
      onClick={() =>
        items[index + step] && onReorder(items.toSpliced(index, 1).toSpliced(index + step, 0, item))
      }
    >
      <Icon />
    </Button>
  ));
}

export function OrderList<Item extends { name: string }>({
  label,
  detail,
  ...order
}: Props<Item> & { label: string; detail?: (item: Item) => ReactNode }) {
  return (
    <ol aria-label={label} className="card divide-y">
      {order.items.map((item, index) => (
        <li key={item.name} className="flex items-center gap-2 px-3 py-1.5 text-sm">
          <span className="w-5 shrink-0 font-semibold text-muted tabular-nums">{index + 1}</span>
          <div className="min-w-0 flex-1">
            <span className="font-medium">{item.name}</span>
            <p className="text-muted empty:hidden">{detail?.(item)}</p>
          </div>
          <MoveButtons item={item} {...order} />
        </li>
      ))}
    </ol>
  );
}
