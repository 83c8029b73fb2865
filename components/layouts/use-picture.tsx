import { useState } from "react";
import { FileDrop } from "../imports/file-drop";
import { Button } from "../ui/button";
import { Notices } from "../ui/notice";

/** A picture to choose, and what there was to say about it once it is saved. */
export function usePicture() {
  const [file, setFile] = useState<File>();
  const [warnings, setWarnings] = useState<string[]>([]);
  return {
    file,
    field: (
      <FileDrop
        title={file?.name ?? "Choose a picture, or drop it here"}
        kinds="PNG, JPEG, WebP, or a PDF's first page"
        onFile={setFile}
      />
    ),
    finish: (saved: { warnings: string[] }, leave: () => void) =>
      saved.warnings.length > 0 ? setWarnings(saved.warnings) : leave(),
    warnings,
  };
}

export function SavedWithWarnings({ warnings, onDone }: { warnings: string[]; onDone: () => void }) {
  return (
    <div className="space-y-4">
      <Notices status="warn" lines={["The picture is saved.", ...warnings]} />
      <Button tone="primary" onClick={onDone}>
        Done
      </Button>
    </div>
  );
}
