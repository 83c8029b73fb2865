"use client";

import type { ReactNode } from "react";
import { CopyButton } from "./copy-button";
import { TextField } from "./fields";

/** A secret link, at the one moment when it can be read. A dialog that holds one asks before Escape closes it. */
export function ShownLink({ holder, url, children }: { holder: string; url: string; children?: ReactNode }) {
  return (
    <div data-shown-once className="flex flex-wrap items-end gap-2 *:first:grow *:first:basis-56">
      <TextField
        label={`Link for ${holder}`}
        value={url}
        readOnly
        onFocus={({ target }) => target.select()}
      />
      <CopyButton text={url}>Copy</CopyButton>
      {children}
    </div>
  );
}
