import { mayPass, type Outcome } from "@/lib/common/errors";
import { cellKey } from "@/lib/decision/rounds";
import type { UnsentAnswer } from "@/lib/record/device";
import type { DeviceStore } from "./device-store";
import type { OwnAnswer, RoundCell, RoundStatus, Send, SheetView } from "./types";

const BATCH = 50;
const LONGEST_WAIT_MS = 8000;
/** Typing is stored at each key, but sent at each pause. */
const TYPING_PAUSE_MS = 1200;
/** A tap is drawn before it is sent, which a slow phone would otherwise put first. */
const DRAW_FIRST_MS = 80;

export interface SheetState {
  view: SheetView;
  /** The saved answers, with the unsent ones over them. */
  answers: Map<string, OwnAnswer>;
  status: "saved" | "saving" | "offline";
  waiting: number;
  /** Answers that the server would not take, and why. They stay on the device. */
  refused: { count: number; reason: string } | null;
  /** Set when the link has stopped working. */
  lockedOut: string | null;
  durable: boolean;
}

const REFUSALS = {
  closed: "The round closed before they arrived, so they are not counted.",
  submitted: "Your ratings were submitted before they arrived. Reopen your ratings to save them.",
};

/**
 * Keeps a designer's answers and the server's in step. An answer is stored on the device before it is
 * sent, and sent until the server acknowledges it. Only one exchange runs at a time, so an older state
 * can never land after a newer one.
 */
export class SheetSync {
  state: SheetState;
  private saved: Map<string, OwnAnswer>;
  private refusals = new Map<string, string>();
  private lockedOut: string | null = null;
  private stale = false;
  private failures = 0;
  private running: Promise<void> | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private listeners = new Set<() => void>();

  constructor(
    private view: SheetView,
    private device: DeviceStore,
    private send: Send,
  ) {
    this.saved = new Map(view.round?.answers.map((answer) => [cellKey(answer), answer]));
    this.state = this.derive();
  }

  subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Takes in what the device holds: from before a reload, or from another tab. */
  readDevice(): void {
    const kept = this.device.saved();
    if (kept && kept.roundId === this.view.round?.id) this.learn(kept.answers);
    this.publish();
  }

  answer(cell: RoundCell, change: Partial<Omit<UnsentAnswer, keyof RoundCell | "roundId" | "stamp">>): void {
    if (!this.view.round) return;
    const {
      term = null,
      skipped = false,
      comment = "",
      pin = [],
      stamp = 0,
    } = this.state.answers.get(cellKey(cell)) ?? {};
    this.device.queue({
      roundId: this.view.round.id,
      subjectId: cell.subjectId,
      criterionId: cell.criterionId,
      ...{ term, skipped, comment, pin, ...change },
      // By the server's clock, and past whatever this cell held, however wrong the device's clock is.
      stamp: Math.max(Date.now() + this.device.clockOffset(), stamp + 1),
    });
    this.publish();
    this.syncIn("comment" in change ? TYPING_PAUSE_MS : DRAW_FIRST_MS);
  }

  /** Sends what is waiting, then fetches the state again. */
  refresh = (): Promise<void> => {
    this.stale = true;
    return this.sync();
  };

  /** Catches up on news that never came, as when an instance died between a commit and its announcement. */
  compare(status: RoundStatus): void {
    const shown = this.view.round;
    const facts = ["id", "open", "submitted"] as const;
    if (facts.some((fact) => shown?.[fact] !== status?.[fact])) void this.refresh();
  }

  async setSubmitted(submitted: boolean): Promise<Outcome<void>> {
    await this.sync();
    if (submitted && this.state.waiting > 0) {
      return {
        ok: false,
        code: "fault",
        message: "Some answers are not saved yet. Submit when you are back online.",
      };
    }
    const outcome = await this.send(submitted ? "submit" : "reopen", { roundId: this.view.round?.id ?? "" });
    await this.refresh();
    return outcome;
  }

  fetchFlows() {
    return this.send("flows", { roundId: this.view.round?.id ?? "" });
  }

  discardRefused(): void {
    for (const answer of this.device.unsent())
      if (this.refusals.has(answer.roundId)) this.device.forget(answer);
    this.refusals.clear();
    this.publish();
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private syncIn(ms: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.sync(), ms);
  }

  private sync(): Promise<void> {
    return (this.running ??= this.drain().finally(() => (this.running = null)));
  }

  private async drain(): Promise<void> {
    try {
      while (!this.lockedOut) {
        const waiting = this.device.unsent().filter(({ roundId }) => !this.refusals.has(roundId));
        const roundId = waiting[0]?.roundId;
        if (roundId)
          await this.save(roundId, waiting.filter((answer) => answer.roundId === roundId).slice(0, BATCH));
        else if (this.stale) await this.fetchView();
        else break;
        this.failures = 0;
        this.publish();
      }
    } catch {
      this.stale = true;
      this.syncIn(Math.min(500 * 2 ** this.failures++, LONGEST_WAIT_MS));
      this.publish();
    }
  }

  private async save(roundId: string, answers: UnsentAnswer[]): Promise<void> {
    const outcome = await this.exchange(this.send("save", { roundId, answers }));
    if (!outcome.ok) return void this.refusals.set(roundId, outcome.message);

    if (roundId === this.view.round?.id) {
      this.learn(outcome.value.answers);
      this.device.keepSaved({ roundId, answers: [...this.saved.values()] });
    }
    const stamps = new Map(outcome.value.answers.map((answer) => [cellKey(answer), answer.stamp]));
    const left = answers.filter((answer) => (stamps.get(cellKey(answer)) ?? 0) < answer.stamp);
    answers.filter((answer) => !left.includes(answer)).forEach((answer) => this.device.forget(answer));
    if (outcome.value.refusal && left.length > 0) {
      this.refusals.set(roundId, REFUSALS[outcome.value.refusal]);
      this.stale = true;
    }
  }

  private async fetchView(): Promise<void> {
    this.stale = false;
    const outcome = await this.exchange(this.send("view", {}));
    if (!outcome.ok) return;
    const { now, round } = (this.view = outcome.value);
    this.device.keepClockOffset(now - Date.now());
    this.saved = new Map(round?.answers.map((answer) => [cellKey(answer), answer]));
    if (!round) return;
    this.device.keepSaved({ roundId: round.id, answers: round.answers });
    // What a submitted sheet refused is worth sending again once it is reopened, or the round has closed.
    if (this.refusals.get(round.id) === REFUSALS.submitted && !(round.open && round.submitted))
      this.refusals.delete(round.id);
  }

  /** Tells passing failures, which throw and are tried again, from lasting ones. */
  private async exchange<Value>(request: Promise<Outcome<Value>>): Promise<Outcome<Value>> {
    const outcome = await request;
    if (!outcome.ok && mayPass(outcome)) throw new Error(outcome.message);
    if (!outcome.ok && outcome.code === "signed-out") this.lockedOut = outcome.message;
    return outcome;
  }

  private learn(answers: OwnAnswer[]): void {
    for (const answer of answers) {
      if (answer.stamp > (this.saved.get(cellKey(answer))?.stamp ?? 0))
        this.saved.set(cellKey(answer), answer);
    }
  }

  private publish(): void {
    this.state = this.derive();
    this.listeners.forEach((listener) => listener());
  }

  private derive(): SheetState {
    const unsent = this.device.unsent();
    const refused = unsent.flatMap(({ roundId }) => this.refusals.get(roundId) ?? []);
    const waiting = unsent.filter(({ roundId }) => !this.refusals.has(roundId));
    const answers = new Map(this.saved);
    for (const answer of waiting.filter(({ roundId }) => roundId === this.view.round?.id)) {
      if (answer.stamp > (answers.get(cellKey(answer))?.stamp ?? 0))
        answers.set(cellKey(answer), { ...answer, concealed: false });
    }
    return {
      view: this.view,
      answers,
      status: this.failures > 0 ? "offline" : waiting.length > 0 ? "saving" : "saved",
      waiting: waiting.length,
      refused: refused[0] ? { count: refused.length, reason: refused[0] } : null,
      lockedOut: this.lockedOut,
      durable: this.device.isDurable(),
    };
  }
}
