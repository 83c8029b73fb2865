import Link from "next/link";

const TRACK = "inline-flex max-w-full flex-wrap rounded-lg bg-line/70 p-0.5 max-sm:w-full";
const SEGMENT =
  "inline-flex min-h-9 grow items-center justify-center rounded-md px-1.5 text-[0.8125rem] sm:text-sm font-medium whitespace-nowrap text-muted aria-[current]:bg-surface aria-[current]:text-ink aria-[current]:shadow-sm sm:px-4";

export function SegmentLinks({
  label,
  links,
}: {
  label: string;
  links: { href: string; title: string; current: boolean }[];
}) {
  return (
    <nav aria-label={label} className={TRACK}>
      {links.map(({ href, title, current }) => (
        <Link
          key={href}
          href={href}
          prefetch={false}
          aria-current={current ? "page" : undefined}
          className={SEGMENT}
        >
          {title}
        </Link>
      ))}
    </nav>
  );
}

interface Props<Key extends string> {
  label: string;
  titles: Partial<Record<Key, string>>;
  current: Key;
  onChoose: (key: Key) => void;
}

export function Segments<Key extends string>({ label, titles, current, onChoose }: Props<Key>) {
  return (
    <div role="group" aria-label={label} className={TRACK}>
      {(Object.keys(titles) as Key[]).map((key) => (
        <button
          key={key}
          type="button"
          aria-current={key === current || undefined}
          onClick={() => onChoose(key)}
          className={SEGMENT}
        >
          {titles[key]}
        </button>
      ))}
    </div>
  );
}
