import { Check } from "lucide-react";
import type { ReactNode } from "react";
import type { sideBySide } from "@/lib/report/findings";
import { TableFrame, TableHead } from "../tables/table-frame";

interface Props {
  label: string;
  layouts: string[];
  rows: ReturnType<typeof sideBySide>;
  /** Further rows. */
  children?: ReactNode;
}

export function SideBySide({ label, layouts, rows, children }: Props) {
  return (
    <TableFrame label={label}>
      <TableHead corner="Criterion" columns={layouts} className="text-right" />
      <tbody>
        {rows.map(({ criterion, sides }) => (
          <tr key={criterion}>
            <th scope="row">{criterion}</th>
            {sides.map(({ text, value, better }, side) => (
              <td
                key={side}
                data-value={value}
                className={better ? "text-right font-semibold" : "text-right"}
              >
                {better && <Check role="img" aria-label="Better:" className="mr-1 inline text-good" />}
                {text}
              </td>
            ))}
          </tr>
        ))}
        {children}
      </tbody>
    </TableFrame>
  );
}
