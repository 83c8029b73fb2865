"use client";

import { clsx } from "clsx";
import { FileUp } from "lucide-react";
import { type ReactNode, useState } from "react";
import { LIMITS } from "@/lib/formats/limits";
import type { DecimalMark } from "@/lib/formats/source";
import type { Failure, Outcome } from "@/lib/problem";
import { Button } from "../ui/button";
import { TextArea } from "../ui/fields";
import { Notice, Notices } from "../ui/notice";
import { useAction } from "../ui/use-action";

/** What was chosen. It goes to the server twice, to be shown and to be saved, so nothing waits there in between. */
export interface Upload {
  source: { name: string; bytes: Uint8Array<ArrayBuffer> };
  decimal?: DecimalMark;
}

interface Props<Preview> {
  /** What the file should hold. */
  expects: string;
  sample: string;
  preview: (upload: Upload) => Promise<Outcome<Preview>>;
  children: (read: { preview: Preview; upload: Upload; backButton: ReactNode }) => ReactNode;
}

const tooLarge = ({ name }: File): Failure => ({
  ok: false,
  code: "invalid",
  message: `${name} is larger than ${LIMITS.bytes / 2 ** 20} MB, the most that can be imported.`,
});

/** Every import: choose, drop or paste; see what was read; then save. */
export function ImportFlow<Preview extends { warnings: string[] }>({
  expects,
  sample,
  preview,
  children,
}: Props<Preview>) {
  const { run, pending, failure } = useAction();
  const [pasted, setPasted] = useState("");
  const [file, setFile] = useState<File>();
  const [dragging, setDragging] = useState(false);
  const [read, setRead] = useState<{ preview: Preview; upload: Upload }>();

  function show(file: File | undefined, decimal?: DecimalMark) {
    if (!file) return;
    setFile(file);
    run(async () => {
      if (file.size > LIMITS.bytes) return tooLarge(file);
      const upload = {
        source: { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) },
        decimal,
      };
      const outcome = await preview(upload);
      return outcome.ok ? { ok: true, value: { preview: outcome.value, upload } } : outcome;
    }, setRead);
  }

  if (read) {
    return (
      <div className="space-y-4">
        <p className="text-sm text-muted">
          Read from <strong className="text-ink">{read.upload.source.name}</strong>. Nothing is saved yet.
        </p>
        <Notices status="warn" lines={read.preview.warnings} />
        {children({ ...read, backButton: <Button onClick={() => setRead(undefined)}>Back</Button> })}
      </div>
    );
  }

  return (
    <div className="space-y-4" aria-busy={pending}>
      <p className="text-sm text-muted">{expects}</p>
      <label
        className={clsx(
          "relative flex flex-col items-center gap-1 rounded-xl border border-dashed border-edge px-4 py-7 text-center text-sm outline-accent hover:bg-sunken has-focus-visible:outline-2",
          dragging && "bg-accent-soft",
        )}
      >
        <FileUp className="mb-1 size-6 text-accent" />
        <span className="font-medium">{pending ? "Reading…" : "Choose a file, or drop it here"}</span>
        <span className="text-xs text-muted">Text, CSV, xlsx, xls or ods</span>
        {/* The input covers the label, and so takes a dropped file itself. */}
        <input
          type="file"
          className="absolute inset-0 cursor-pointer opacity-0"
          onDragEnter={() => setDragging(true)}
          onDragLeave={() => setDragging(false)}
          onChange={({ target }) => {
            setDragging(false);
            show(target.files?.[0]);
            // So that the same file can be chosen again once it is mended.
            target.value = "";
          }}
        />
      </label>
      <TextArea
        label="Or paste it"
        rows={5}
        wrap="off"
        placeholder={sample}
        style={{ fontFamily: "var(--font-mono)" }}
        value={pasted}
        onChange={({ target }) => setPasted(target.value)}
      />
      {failure && (
        <Notice status="bad">
          <p>{failure.message}</p>
          {failure.field === "decimal" && (
            <div className="flex flex-wrap gap-2">
              <Button onClick={() => show(file, "point")}>Decimal point: 1,234.5</Button>
              <Button onClick={() => show(file, "comma")}>Decimal comma: 1.234,5</Button>
            </div>
          )}
        </Notice>
      )}
      <Button
        tone="primary"
        disabled={!pasted.trim()}
        onClick={() => show(new File([pasted], "Pasted text"))}
      >
        Preview pasted text
      </Button>
    </div>
  );
}
