"use client";

import { ImageMinus, ImagePlus, Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { addLayoutAction, setPictureAction } from "@/app/_actions/layouts";
import { UserError } from "@/lib/common/errors";
import { FileDrop } from "../imports/file-drop";
import { sourceOf } from "../imports/source-of";
import { Button } from "../ui/button";
import { ConfirmButton, DialogButton } from "../ui/dialog";
import { Form, Submit, TextField } from "../ui/form";
import { Notice, Notices } from "../ui/notice";

function NewLayout({ projectId, onDone }: { projectId: string; onDone: () => void }) {
  const { file, field, finish, warnings } = usePicture();
  if (warnings.length > 0) return <SavedWithWarnings warnings={warnings} onDone={onDone} />;
  return (
    <Form
      action={async ({ text }) =>
        addLayoutAction({ projectId, name: text("name"), picture: file && (await sourceOf(file)) })
      }
      onDone={(saved) => finish(saved, onDone)}
    >
      <TextField
        label="Name"
        name="name"
        hint="The picture is optional. Type its measures in the table afterwards."
      />
      {field}
      <Submit>Add</Submit>
    </Form>
  );
}

export function AddLayoutButton({ projectId }: { projectId: string }) {
  return (
    <DialogButton title="Add a picture or name" icon={Plus} size="small">
      {(close) => <NewLayout projectId={projectId} onDone={close} />}
    </DialogButton>
  );
}

interface Target {
  projectId: string;
  layoutId: string;
}

const COPY_NOTICE = (
  <Notice>A round has used this layout, so it stays as designers saw it, and a copy takes the change.</Notice>
);

function NewPicture({
  isInARound,
  onDone,
  ...target
}: Target & { isInARound: boolean; onDone: (layoutId: string) => void }) {
  const { file, field, finish, warnings } = usePicture();
  const [savedId, setSavedId] = useState(target.layoutId);
  if (warnings.length > 0) return <SavedWithWarnings warnings={warnings} onDone={() => onDone(savedId)} />;

  async function save() {
    if (!file) throw new UserError("invalid", "Choose a picture first.");
    return setPictureAction({ ...target, source: await sourceOf(file) });
  }
  return (
    <Form
      action={save}
      onDone={(saved) => {
        setSavedId(saved.layoutId);
        finish(saved, () => onDone(saved.layoutId));
      }}
    >
      {field}
      {isInARound && COPY_NOTICE}
      <Submit>Save</Submit>
    </Form>
  );
}

export function PictureButtons({
  hasPicture,
  isInARound,
  ...target
}: Target & { hasPicture: boolean; isInARound: boolean }) {
  const router = useRouter();
  const show = (layoutId: string) => router.push(`/projects/${target.projectId}/layouts/${layoutId}`);
  const title = hasPicture ? "Replace the picture" : "Add a picture";

  async function remove() {
    const outcome = await setPictureAction({ ...target, source: null });
    if (outcome.ok) show(outcome.value.layoutId);
    return outcome;
  }
  return (
    <>
      <DialogButton title={title} icon={ImagePlus}>
        {(close) => (
          <NewPicture
            {...target}
            isInARound={isInARound}
            onDone={(layoutId) => {
              close();
              show(layoutId);
            }}
          />
        )}
      </DialogButton>
      {hasPicture && (
        <ConfirmButton title="Remove the picture" icon={ImageMinus} confirm="Remove" action={remove}>
          {isInARound ? COPY_NOTICE : <p>Designers will no longer see it.</p>}
        </ConfirmButton>
      )}
    </>
  );
}

/** A picture to choose, and what there was to say about it once it is saved. */
function usePicture() {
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

function SavedWithWarnings({ warnings, onDone }: { warnings: string[]; onDone: () => void }) {
  return (
    <div className="space-y-4">
      <Notices status="warn" lines={["The picture is saved.", ...warnings]} />
      <Button tone="primary" onClick={onDone}>
        Done
      </Button>
    </div>
  );
}
