import type { ReactNode } from "react";

export function Comments({ comments }: { comments: { by?: ReactNode; comment: string }[] }) {
  return comments.map(({ by, comment }, index) => (
    <figure key={index} className="border-l-2 pl-3 text-sm">
      {by && <figcaption className="text-muted">{by}</figcaption>}
      <blockquote className="whitespace-pre-line">{comment}</blockquote>
    </figure>
  ));
}
