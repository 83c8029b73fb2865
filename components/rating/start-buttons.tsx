"use client";

import { openOwnSeatAction, startSeatAction } from "@/app/_actions/links";
import { Form, Submit } from "../ui/form";

/** A full page load, so that the page can keep a copy of itself for reloading offline. */
function goToSeat({ seatId }: { seatId: string }) {
  location.assign(`/rate/${seatId}`);
}

export function StartButton({ token }: { token: string }) {
  return (
    <Form action={() => startSeatAction(token)} onDone={goToSeat}>
      <Submit size="large" className="w-full">
        Start
      </Submit>
    </Form>
  );
}

export function OwnSeatButton({ projectId }: { projectId: string }) {
  return (
    <Form action={() => openOwnSeatAction(projectId)} onDone={goToSeat}>
      <Submit>Give your own ratings</Submit>
    </Form>
  );
}
