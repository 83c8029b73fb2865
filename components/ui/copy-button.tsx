"use client";

import { Check, Copy } from "lucide-react";
import { useState } from "react";
import { Button } from "./button";

export function CopyButton({ text, children }: { text: string; children: string }) {
  const [state, setState] = useState<"ready" | "copied" | "failed">("ready");

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setState("copied");
    } catch {
      // Browsers give the clipboard only to HTTPS and localhost.
      setState("failed");
    }
  }

  return (
    <Button
      onClick={() => void copy()}
      onBlur={() => setState("ready")}
      aria-live="polite"
      className="shrink-0"
    >
      {state === "copied" ? <Check /> : <Copy />}
      {{ ready: children, copied: "Copied", failed: "Copy it by hand" }[state]}
    </Button>
  );
}
