import { MessageSquarePlus } from "lucide-react";
import { useState } from "react";
import { Button } from "../ui/button";
import { TextArea } from "../ui/fields";

interface Props {
  label: string;
  anonymous: boolean;
  comment: string;
  onChange: (comment: string) => void;
}

export function CommentBox({ label, anonymous, comment, onChange }: Props) {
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
      hint={`After the round, leads and managers read it ${anonymous ? "without" : "with"} your name, and other designers may read it without.${anonymous ? "" : " The audit trail keeps what you type and then delete."}`}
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
