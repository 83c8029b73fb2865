import { MessageSquarePlus } from "lucide-react";
import { useState } from "react";
import { Button } from "../ui/button";
import { TextArea } from "../ui/fields";

interface Props {
  label: string;
  comment: string;
  onChange: (comment: string) => void;
}

export function CommentBox({ label, comment, onChange }: Props) {
  const [asked, setAsked] = useState(false);
  if (!asked && !comment) {
    return (
      <Button tone="quiet" size="small" className="self-start" onClick={() => setAsked(true)}>
        <MessageSquarePlus /> Add a comment
      </Button>
    );
  }
  return (
    <TextArea
      label={label}
      hint="Leads and managers read it, with your name, after the round closes."
      rows={2}
      maxLength={2000}
      // eslint-disable-next-line jsx-a11y/no-autofocus -- it replaces the button that was just pressed
      autoFocus={asked}
      value={comment}
      onFocus={() => setAsked(true)}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
