import { count } from "@/lib/common/wording";
import { type ProjectStatus, rankingBlockers, ratingsBlocker, roundBlockers } from "../../contents";

export type StepKey = "layouts" | "criteria" | "panel" | "rating" | "consensus" | "ranking" | "approval";

export interface NextStep {
  step: StepKey;
  /** Where in the project it is done. */
  path: string;
  title: string;
  explanation: string;
  blockers: string[];
}

export function nextStep(status: ProjectStatus): NextStep {
  const { round, request } = status;
  const next = (step: StepKey, title: string, explanation: string, blockers: string[] = []) => ({
    step,
    path: step,
    title,
    explanation,
    blockers,
  });

  if (status.approved) {
    return next(
      "approval",
      `${request?.layout} is approved`,
      "The decision is signed, and the project is read-only.",
    );
  }
  if (request?.status === "pending") {
    return next("approval", `${request.layout} awaits approval`, "A manager can approve it or send it back.");
  }
  if (round?.open) {
    const progress = `${round.submitted} of ${count(round.asked, "designer")} submitted so far.`;
    return next(
      "rating",
      `Collect the ratings of round ${round.number}`,
      `${progress} Close the round when enough have.`,
    );
  }
  if (status.plant?.hasRun) {
    const explanation = "A run's layouts become candidates when you keep them.";
    return { ...next("layouts", "Keep a shortlist", explanation), path: "layouts/shortlist" };
  }
  if (status.plant?.hasFlows) {
    const explanation = "The plant has all that this needs. A panel chooses among two layouts or more.";
    return { ...next("layouts", "Generate layouts", explanation), path: "layouts/generate" };
  }
  if (status.plant && status.plant.departments > 1) {
    const explanation =
      "They give a layout its handling cost, and let you generate better ones. Or add layouts that you have.";
    return { ...next("layouts", "Add the routings or flows", explanation), path: "layouts/plant#flows" };
  }
  if (status.layouts < 2) {
    return next(
      "layouts",
      "Add the candidate layouts",
      "Generate them from your hall's drawing and routings, or bring layouts that you have. You need two or more.",
    );
  }
  if (status.criteria === 0 || (status.ratedCriteria === 0 && !status.analysis)) {
    return next(
      "criteria",
      "Say what the panel should judge",
      "Add rated criteria, such as flexibility, and put all criteria in order of importance. To rank on measures alone, go straight to Ranking.",
    );
  }
  const lacksRatings = ratingsBlocker(status);
  if (lacksRatings && status.designers === 0) {
    return next("panel", "Invite the designers", "Each gets a personal link, and needs no account.");
  }
  if (lacksRatings) {
    const explanation = round
      ? lacksRatings
      : "Opening it fixes the layouts, criteria and scale that designers see.";
    const title = status.roundInForce ? "Ask for the missing ratings" : "Open a round of rating";
    return next("rating", title, explanation, roundBlockers(status));
  }
  if (!status.analysis?.current) {
    const explanation = status.analysis
      ? "Something has changed since the last analysis."
      : "Combine the measures and the panel's ratings into one ranking.";
    return next("ranking", "Rank the layouts", explanation, rankingBlockers(status));
  }
  // Once the project has changed, the lead has acted on the manager's reason.
  if (request?.status === "returned" && request.current) {
    return next(
      "approval",
      `${request.layout} was sent back`,
      "Read the manager's reason, then send a new request.",
    );
  }
  if (status.analysis.level === "answer")
    return next("ranking", "Answer a few questions", "The race is close, and what matters most decides it.");
  if (status.analysis.level === "invite")
    return next("ranking", "Invite more designers", "The ratings can't yet tell the best layouts apart.");
  return next(
    "ranking",
    "Send a layout for approval",
    "Review the ranking, and recommend one layout to a manager.",
    status.managers === 0 ? ["The project has no manager yet. Invite one under Panel."] : [],
  );
}

export function stepSummaries(status: ProjectStatus): Record<StepKey, { done: boolean; summary: string }> {
  const { layouts, criteria, ratedCriteria, designers, managers, round, analysis, request } = status;
  const closed = round !== null && !round.open;
  return {
    layouts: { done: layouts >= 2, summary: count(layouts, "layout") },
    criteria: { done: criteria > 0, summary: `${criteria - ratedCriteria} measured, ${ratedCriteria} rated` },
    panel: { done: designers > 0, summary: `${count(designers, "designer")}, ${count(managers, "manager")}` },
    rating: {
      done: closed,
      summary: round ? `Round ${round.number} is ${round.open ? "open" : "closed"}` : "No round yet",
    },
    consensus: {
      done: closed,
      summary: !closed
        ? "Shown when a round closes"
        : round.follows
          ? `Pooled with the ratings of round ${round.follows}`
          : `Pooled from ${count(round.submitted, "designer")}`,
    },
    ranking: {
      done: analysis?.current ?? false,
      summary: analysis
        ? `Analysis ${analysis.number}${analysis.current ? "" : " is out of date"}`
        : "No analysis yet",
    },
    approval: {
      done: status.approved,
      summary: status.approved
        ? "Approved"
        : request?.status === "pending"
          ? "Waiting for a manager"
          : "No open request",
    },
  };
}
