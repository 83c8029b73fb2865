"use client";

import { useState } from "react";
import { Checkbox, TextField } from "../ui/fields";

interface Props {
  label?: string;
  name?: string;
  hint?: string;
  /** Whether it is being chosen, not given. */
  isNew?: boolean;
}

const ADVICE = "At least 12 characters. A few unrelated words make a good one.";

export function PasswordField({ label = "Password", name = "password", hint, isNew = false }: Props) {
  const [shown, setShown] = useState(false);
  return (
    <div className="space-y-2">
      <TextField
        label={label}
        name={name}
        type={shown ? "text" : "password"}
        autoComplete={isNew ? "new-password" : "current-password"}
        autoCapitalize="none"
        // Some browsers send what they check to a server.
        spellCheck={false}
        hint={isNew ? ADVICE : hint}
      />
      <Checkbox
        label="Show what I type"
        checked={shown}
        onChange={({ target }) => setShown(target.checked)}
      />
    </div>
  );
}
