"use client";

import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Outcome } from "@/lib/common/errors";
import type { Seen } from "@/lib/formats/source";
import type { TablesView } from "@/lib/formats/tables/view-tables";
import type { Previewed } from "@/lib/workflow/files";
import { Button } from "../ui/button";
import { Disclosure } from "../ui/disclosure";
import { download } from "../ui/download";
import { TextArea } from "../ui/form";
import { Notice, Notices } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { FileDrop } from "./file-drop";
import { columnsRead, FileQuestions, FileRoles, isQuestion } from "./file-roles";
import { type Correctable, type Options, ReadingOptions } from "./reading-options";
import { rememberedChoices } from "./remembered";
import { sourceOf } from "./source-of";

/** What was chosen. It goes to the server to be shown and again to be saved, so nothing waits there in between. */
export type Upload = Pick<Options, "decimal" | "form"> & {
  source: Awaited<ReturnType<typeof sourceOf>> & Omit<Options, "decimal" | "form">;
};

interface Props<Preview> {
  /** What the file should hold. */
  expects: string;
  template: { fileName: string; text: string };
  correctable?: Correctable;
  preview: (upload: Upload) => Promise<Outcome<Previewed<Preview>>>;
  children: (read: { preview: Preview & { seen: Seen }; upload: Upload; backButton: ReactNode }) => ReactNode;
}

interface Shown<Preview> {
  file: File;
  options: Options;
  attempt: number;
  sheets: string[];
  view: TablesView | null;
  /** Of the tables as they were first guessed, under which choices are remembered. */
  shape: string | undefined;
  areRemembered: boolean;
  isReread: boolean;
  /** The person has gone on from choosing a file to correcting how it is read. */
  isOpen: boolean;
  outcome: Outcome<{ preview: Preview & { seen: Seen }; upload: Upload }>;
}

/** Every import: choose, drop or paste; see what was read, and correct it; then save. */
export function ImportFlow<Preview extends { warnings: string[] }>(props: Props<Preview>) {
  const { expects, template, correctable = [], preview, children } = props;
  const { run, pending, failure: unsent } = useAction();
  const [pasted, setPasted] = useState("");
  const [shown, setShown] = useState<Shown<Preview>>();

  /** `isChoice` tells a change of roles from a file, or a part of it, that is read for the first time. */
  async function look(file: File, given: Options, isChoice: boolean): Promise<Outcome<Shown<Preview>>> {
    const bytes = await sourceOf(file);
    const uploadOf = ({ decimal, form, ...part }: Options) => ({
      source: { ...bytes, ...part },
      decimal,
      form,
    });
    const first = await preview(uploadOf(given));
    const shape = given.choices ? shown?.shape : first.ok ? first.value.seen.view?.shape : undefined;
    const remembered = shape && !isChoice && !given.choices && rememberedChoices.get(shape);
    const options = remembered ? { ...given, choices: remembered.choices } : given;
    const upload = uploadOf(options);
    const answer = remembered ? await preview(upload) : first;
    if (!answer.ok) return answer;
    const { sheets, view } = answer.value.seen;
    const read =
      "refusal" in answer.value ? answer.value.refusal : { ok: true as const, value: answer.value };
    if (shape && isChoice && (read.ok || !options.choices))
      rememberedChoices.set(shape, options.choices ? { choices: options.choices } : null);
    const value: Shown<Preview> = {
      file,
      options,
      attempt: (shown?.attempt ?? 0) + 1,
      sheets,
      view,
      shape,
      areRemembered: Boolean(remembered),
      isReread: shown?.file === file,
      isOpen: read.ok || isChoice,
      outcome: read.ok ? { ok: true, value: { preview: read.value, upload } } : read,
    };
    return { ok: true, value };
  }

  const show = (file: File, options: Options = {}, isChoice = false) =>
    run(() => look(file, options, isChoice), setShown);
  const failure = unsent ?? (shown?.outcome.ok === false ? shown.outcome : null);
  const read = shown?.outcome.ok ? shown.outcome.value : undefined;
  const roles = shown?.view && {
    view: shown.view,
    choices: shown.options.choices ?? {},
    onChoose: (choices: Options["choices"]) => show(shown.file, { ...shown.options, choices }, true),
  };
  const columns = read && shown?.view && columnsRead(shown.view);
  const backButton = <Button onClick={() => setShown(undefined)}>Back</Button>;

  return (
    <div className="space-y-3" aria-busy={pending}>
      {shown?.isOpen ? (
        <p className="text-sm text-muted">
          Read from <strong className="text-ink">{shown.file.name}</strong>. Nothing is saved yet.
          {columns && <span className="mt-1 block">It takes {columns}.</span>}
        </p>
      ) : (
        <div className="space-y-4">
          <p className="text-sm text-muted">{expects}</p>
          <FileDrop
            title={pending ? "Reading…" : undefined}
            kinds="Text, CSV, xlsx, xls or ods"
            onFile={show}
          />
          <TextArea
            label="Or paste it"
            rows={4}
            wrap="off"
            placeholder={template.text.trim().split(/\r?\n/).slice(0, 4).join("\n")}
            style={{ fontFamily: "var(--font-mono)" }}
            value={pasted}
            onChange={({ target }) => setPasted(target.value)}
          />
          <div className="flex flex-wrap justify-between gap-2">
            <Button
              tone="primary"
              disabled={!pasted.trim()}
              onClick={() => show(new File([pasted], "Pasted text"))}
            >
              Preview pasted text
            </Button>
            <Button tone="quiet" onClick={() => download(template.fileName, template.text, "text/plain")}>
              <Download /> Download a template
            </Button>
          </div>
        </div>
      )}
      {failure && !(shown?.view && isQuestion(failure.field)) && (
        <Notice status="bad">
          <p>{failure.message}</p>
          {failure.field === "decimal" && shown && (
            <div className="flex flex-wrap gap-2">
              <Button onClick={() => show(shown.file, { ...shown.options, decimal: "point" })}>
                Decimal point: 1,234.5
              </Button>
              <Button onClick={() => show(shown.file, { ...shown.options, decimal: "comma" })}>
                Decimal comma: 1.234,5
              </Button>
            </div>
          )}
        </Notice>
      )}
      {roles && <FileQuestions {...roles} failure={failure} />}
      {shown && (
        <Disclosure
          summary="See your file, and correct how it is read"
          open={!read || shown.areRemembered || shown.isReread}
        >
          {roles && <FileRoles {...roles} areRemembered={shown.areRemembered} />}
          <ReadingOptions
            key={shown.attempt}
            sheets={shown.sheets}
            correctable={correctable}
            options={shown.options}
            onRead={(options) => show(shown.file, options)}
          />
        </Disclosure>
      )}
      {shown && read ? (
        // What is about to be read again must not be saved meanwhile.
        <div key={shown.attempt} inert={pending} className="space-y-3 inert:opacity-50">
          <Notices
            status="warn"
            lines={read.preview.warnings.filter(
              (line) => !shown.view?.doubts.some(({ text }) => text === line),
            )}
          />
          {children({ ...read, backButton })}
        </div>
      ) : (
        shown?.isOpen && backButton
      )}
    </div>
  );
}
