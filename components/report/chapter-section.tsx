import { clsx } from "clsx";
import type { ReactNode } from "react";
import { type Contrast, contrastChapter } from "@/lib/report/chapters/ranking";
import { hasFigure } from "@/lib/report/findings";
import type { Chapter, FigureCell, ReportTable } from "@/lib/report/report";
import { PlacedFigure } from "../ranking/verdict";
import { RowHeader, TableFrame } from "../tables/table-frame";
import { Section } from "../ui/section";

export function ChapterSection({
  title,
  lead,
  points = [],
  table,
  notes = [],
  children,
}: Chapter & { children?: ReactNode }) {
  return (
    <Section title={title} lead={lead}>
      {points.length > 0 && (
        <ul className="max-w-3xl list-disc space-y-1 pl-5 text-sm">
          {points.map((point) => (
            <li key={point}>{point}</li>
          ))}
        </ul>
      )}
      {children}
      {table && <Table {...table} />}
      {notes.map((note, index) => (
        <p key={index} className="max-w-3xl text-sm text-muted">
          {note}
        </p>
      ))}
    </Section>
  );
}

function Table({ label, columns, rows }: ReportTable) {
  const total = columns.reduce((sum, { width }) => sum + width, 0);
  return (
    <TableFrame label={label}>
      <thead>
        <tr>
          {columns.map(({ title, width, figures, minor }, index) => (
            <th
              key={index}
              scope="col"
              className={clsx(figures && "text-right", minor && "max-sm:hidden")}
              style={{ width: `${(100 * width) / total}%` }}
            >
              <span title={title} className="line-clamp-3">
                {title}
              </span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ cells, marked }, row) => (
          <tr key={row} className={clsx(marked && "bg-accent-soft font-medium")}>
            {cells.map((cell, index) =>
              typeof cell !== "string" ? (
                <Figure key={index} {...cell} minor={columns[index]?.minor} />
              ) : index === 0 ? (
                <RowHeader key={index}>{cell}</RowHeader>
              ) : (
                <td
                  key={index}
                  data-text
                  className={clsx("min-w-32 whitespace-pre-line", columns[index]?.minor && "max-sm:hidden")}
                >
                  {cell}
                </td>
              ),
            )}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}

function Figure({ text, value, bar, better, minor }: FigureCell & { minor?: boolean }) {
  return (
    <td data-value={value} className={clsx("text-right", minor && "max-sm:hidden")}>
      <div className="flex items-center justify-end gap-3">
        {bar !== undefined && (
          <div className="flex-1">
            <div className="h-4 rounded-sm bg-accent/40" style={{ width: `${100 * bar}%` }} />
          </div>
        )}
        <span className={clsx(better && "font-bold", bar !== undefined && "min-w-12")}>
          {better && <span className="sr-only">Better: </span>}
          {text}
        </span>
      </div>
    </td>
  );
}

/** The recommended layout beside the best of the others. */
export function ContrastSection(contrast: Contrast) {
  const { analysis, recommended, rival } = contrast;
  const chapter = contrastChapter(contrast);
  if (!chapter || !rival) return null;
  return (
    <ChapterSection {...chapter}>
      {hasFigure(rival) && (
        <div className="grid gap-4 sm:grid-cols-2">
          {[recommended, rival].filter(hasFigure).map((placed) => (
            <figure key={placed.layout} className="card min-w-0 space-y-3 p-4">
              <figcaption className="text-sm font-medium">{placed.layout}</figcaption>
              <PlacedFigure analysis={analysis} placed={placed} />
            </figure>
          ))}
        </div>
      )}
    </ChapterSection>
  );
}
