import { Check, CloudOff, CloudUpload } from "lucide-react";
import { Badge } from "../ui/badge";
import type { SheetState } from "./sync/sheet-sync";

export function SaveStatus({ status, waiting }: Pick<SheetState, "status" | "waiting">) {
  return (
    <span role="status" className="flex shrink-0">
      {status === "saved" && (
        <Badge status="good">
          <Check className="size-3.5" /> Saved
        </Badge>
      )}
      {status === "saving" && (
        <Badge>
          <CloudUpload className="size-3.5" /> Saving
        </Badge>
      )}
      {status === "offline" && (
        <Badge status="warn">
          <CloudOff className="size-3.5" /> Offline{waiting > 0 && `: ${waiting} kept on this device`}
        </Badge>
      )}
    </span>
  );
}
