"use client";

import { LogOut } from "lucide-react";
import { Button } from "../ui/button";
import { leave } from "./session";

export function SignOutButton() {
  return (
    <Button tone="quiet" size="small" className="shrink-0" onClick={() => void leave()}>
      <LogOut /> Sign out
    </Button>
  );
}
