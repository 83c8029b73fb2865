import { useState } from "react";
import { Choice, TextField } from "../ui/fields";
import type { Fields } from "../ui/form";
import { typedNumber } from "../ui/typed-number";

export function approvalsNeededFrom({ text }: Fields): number | null {
  return text("rule") === "all"
    ? null
    : text("rule") === "any"
      ? 1
      : typedNumber(text("approvalsNeeded"), "Signatures", "approvalsNeeded");
}

export function ApprovalRuleFields({ needed }: { needed: number | null }) {
  const [rule, setRule] = useState(needed === null ? "all" : needed === 1 ? "any" : "some");
  return (
    <>
      <input type="hidden" name="rule" value={rule} />
      <Choice
        label="Which managers must approve"
        value={rule}
        onChange={setRule}
        options={[
          { value: "any", label: "Any one" },
          { value: "all", label: "All" },
          { value: "some", label: "A number" },
        ]}
      />
      {rule === "some" && (
        <TextField
          label="Signatures needed"
          name="approvalsNeeded"
          inputMode="numeric"
          defaultValue={Math.max(2, needed ?? 2)}
        />
      )}
    </>
  );
}
