import { useState } from "react";
import { LAYOUT_FORM_NAMES, LAYOUT_FORM_TITLES, type LayoutFormName } from "@/lib/formats/layouts/form-names";
import type { DecimalMark } from "@/lib/formats/parse-number";
import type { Choices } from "@/lib/formats/tables/choices";
import { Button } from "../ui/button";
import { SelectField, TextField } from "../ui/form";

export interface Options {
  sheet?: string;
  range?: string;
  encoding?: string;
  choices?: Choices;
  decimal?: DecimalMark;
  form?: LayoutFormName;
}

/** Which corrections make sense, beside the sheet and the range. */
export type Correctable = ("decimal" | "form")[];

const ENCODINGS = {
  "utf-8": "Unicode (UTF-8)",
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1257": "Baltic",
  "windows-1254": "Turkish",
  "windows-1253": "Greek",
  "windows-1251": "Cyrillic",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  gb18030: "Chinese, simplified (GBK)",
  big5: "Chinese, traditional (Big5)",
  shift_jis: "Japanese (Shift JIS)",
  "euc-kr": "Korean",
};

interface Props {
  sheets: string[];
  correctable: Correctable;
  options: Options;
  onRead: (options: Options) => void;
}

export function ReadingOptions({ sheets, correctable, options, onRead }: Props) {
  const [draft, setDraft] = useState(options);
  const bind = (key: Exclude<keyof Options, "choices">) => ({
    value: draft[key] ?? "",
    onChange: ({ target }: { target: { value: string } }) =>
      setDraft({ ...draft, [key]: target.value || undefined }),
  });
  // Another part has other tables, for which the roles don't hold.
  const isSamePart = draft.sheet === options.sheet && draft.range === options.range;
  return (
    <div className="space-y-3 rounded-lg bg-sunken p-3">
      <div className="grid gap-3 sm:grid-cols-2">
        {sheets.length > 1 && (
          <SelectField label="Sheet" {...bind("sheet")}>
            <option value="">Any</option>
            {sheets.map((sheet) => (
              <option key={sheet} value={sheet}>
                {sheet}
              </option>
            ))}
          </SelectField>
        )}
        <TextField label="Range" hint="Cells such as B3:U14, or lines such as 5:40." {...bind("range")} />
        {sheets.length === 0 && (
          <SelectField label="Encoding" {...bind("encoding")}>
            <option value="">Work it out</option>
            {Object.entries(ENCODINGS).map(([encoding, title]) => (
              <option key={encoding} value={encoding}>
                {title}
              </option>
            ))}
          </SelectField>
        )}
        {correctable.includes("form") && (
          <SelectField label="Form" {...bind("form")}>
            <option value="">Work it out</option>
            {LAYOUT_FORM_NAMES.map((form) => (
              <option key={form} value={form}>
                {LAYOUT_FORM_TITLES[form]}
              </option>
            ))}
          </SelectField>
        )}
        {correctable.includes("decimal") && (
          <SelectField label="Decimal mark" {...bind("decimal")}>
            <option value="">Work it out</option>
            <option value="point">Point: 1,234.5</option>
            <option value="comma">Comma: 1.234,5</option>
          </SelectField>
        )}
      </div>
      <Button onClick={() => onRead(isSamePart ? draft : { ...draft, choices: undefined })}>
        Read again
      </Button>
    </div>
  );
}
