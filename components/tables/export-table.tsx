"use client";

import { Download } from "lucide-react";
import { useParams } from "next/navigation";
import { useRef, useState } from "react";
import { type TableCell, tableToCsv } from "@/lib/formats/exports/table-export";
import { download } from "../ui/download";
import { useHydrated } from "../ui/use-hydrated";

const FORMATS = { csv: "CSV", xlsx: "Excel" };
type Format = keyof typeof FORMATS;

interface Props {
  label: string;
  /** For a table that holds more than it shows. By default, the table that stands before this is read. */
  exported?: () => TableCell[][];
}

/** Only a project's own pages offer it: not a designer's page, and not a dialog. */
export function ExportTable({ label, exported }: Props) {
  const control = useRef<HTMLDivElement>(null);
  const [failed, setFailed] = useState(false);
  const hydrated = useHydrated();
  if (!useParams()?.projectId) return null;

  async function save(format: Format) {
    const table = control.current?.previousElementSibling?.querySelector("table");
    if (!table) return;
    try {
      await saveTable(label, exported?.() ?? (await import("./read-table")).readTable(table), format);
      setFailed(false);
    } catch {
      setFailed(true);
    }
  }

  return (
    <div
      ref={control}
      className="mt-1 flex items-center justify-end text-xs text-muted in-[dialog]:hidden print:hidden"
    >
      {failed && (
        <p role="alert" className="mr-2 text-bad">
          The export failed. Reload the page, and try again.
        </p>
      )}
      <Download className="mr-0.5 size-3.5" />
      {(Object.keys(FORMATS) as Format[]).map((format) => (
        <button
          key={format}
          type="button"
          aria-label={`Export ${label} as ${FORMATS[format]}`}
          disabled={!hydrated}
          onClick={() => void save(format)}
          className="min-h-6 rounded-md px-1.5 font-medium hover:bg-sunken hover:text-ink"
        >
          {FORMATS[format]}
        </button>
      ))}
    </div>
  );
}

async function saveTable(name: string, rows: TableCell[][], format: Format): Promise<void> {
  if (format === "csv") return download(`${name}.csv`, tableToCsv({ rows }), "text/csv;charset=utf-8");
  const { tableToXlsx } = await import("@/lib/formats/exports/table-to-xlsx");
  const type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  download(`${name}.xlsx`, tableToXlsx({ name, rows }), type);
}
