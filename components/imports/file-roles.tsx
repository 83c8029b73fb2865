import type { Failure } from "@/lib/common/errors";
import { count, listOf } from "@/lib/common/wording";
import { type Choices, type FileQuestion, QUESTIONS } from "@/lib/formats/tables/choices";
import type { TablesView } from "@/lib/formats/tables/view-tables";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { RoleBlock, RoleTable } from "./role-table";

interface Props {
  view: TablesView;
  choices: Choices;
  onChoose: (choices: Choices | undefined) => void;
}

export const isQuestion = (field: string | undefined): field is FileQuestion =>
  field !== undefined && Object.hasOwn(QUESTIONS, field);

/** The questions that a file leaves open. */
export function FileQuestions({ view, choices, failure, onChoose }: Props & { failure: Failure | null }) {
  const asked = new Map<FileQuestion, string>();
  for (const question of Object.keys(choices.answers ?? {}).filter(isQuestion))
    asked.set(question, `You have said ${QUESTIONS[question].help}.`);
  for (const { question, text } of view.doubts) asked.set(question, text);
  if (failure && isQuestion(failure.field)) asked.set(failure.field, failure.message);

  return [...asked].map(([question, text]) => (
    <Notice key={question} status={failure?.field === question ? "bad" : "info"}>
      <p>{text}</p>
      <div className="flex flex-wrap gap-2">
        {Object.entries(QUESTIONS[question].answers).map(([answer, caption]) => (
          <Button
            key={answer}
            size="small"
            tone={choices.answers?.[question] === answer ? "primary" : "plain"}
            aria-pressed={choices.answers?.[question] === answer}
            onClick={() =>
              onChoose({
                // Roles that were given to rows and columns don't hold once the two change places.
                tables: question === "orientation" ? undefined : choices.tables,
                answers: { ...choices.answers, [question]: answer },
              })
            }
          >
            {caption}
          </Button>
        ))}
      </div>
    </Notice>
  ));
}

/** A file's tables with their roles. `areRemembered` says that those were chosen for an earlier file. */
export function FileRoles({ view, choices, areRemembered, onChoose }: Props & { areRemembered: boolean }) {
  const Shown = view.roles.rows ? RoleTable : RoleBlock;
  return (
    <>
      <div className="flex min-h-8 flex-wrap items-center justify-between gap-x-2 text-sm text-muted">
        <p>
          {areRemembered
            ? "The roles are those that you chose for the last file with these headings."
            : "Change any role that is wrong. This browser remembers it for the next such file."}
        </p>
        {(choices.tables ?? choices.answers) && (
          <Button size="small" tone="quiet" onClick={() => onChoose(undefined)}>
            Forget my choices
          </Button>
        )}
      </div>
      <div className={view.roles.rows ? "space-y-3" : "grid gap-3 sm:grid-cols-2"}>
        {view.tables.map((table) => (
          <Shown
            key={`${table.key} ${table.place}`}
            view={view}
            table={table}
            choice={choices.tables?.[table.key] ?? {}}
            onChoose={(choice) =>
              onChoose({ ...choices, tables: { ...choices.tables, [table.key]: choice } })
            }
          />
        ))}
      </div>
      {view.moreTables > 0 && (
        <p className="text-xs text-muted">Not shown: {count(view.moreTables, "more table")}.</p>
      )}
    </>
  );
}

/** The headings of the columns that were taken. Null for a chart, whose columns are alike. */
export function columnsRead({ tables, headings }: TablesView): string | null {
  const { columns = [], rows = [] } = tables.find(({ role }) => role !== "ignored") ?? {};
  const titles = rows.find(({ role }) => headings.includes(role))?.cells;
  const read = columns.flatMap(({ role }, at) => (role === "ignored" ? [] : { role, title: titles?.[at] }));
  const isList =
    new Set(read.map(({ role }) => role)).size === read.length && read.every(({ title }) => title);
  if (!isList || read.length === 0) return null;
  return listOf(read.map(({ title }) => `“${title}”`));
}
