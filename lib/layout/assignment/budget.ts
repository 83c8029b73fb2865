/** About 2 ms. */
const WORK_BETWEEN_QUESTIONS = 2_000_000;

/**
 * Counts steps, and work in units of about one multiplication. The searches plan by work, and learn of the
 * budget only that it has run out; so a run's path depends on neither the clock nor the number of steps allowed.
 */
export class Budget {
  steps = 0;
  work = 0;
  ended = false;
  private nextQuestion = WORK_BETWEEN_QUESTIONS;

  constructor(
    private readonly mostSteps: number,
    private readonly shouldStop: (steps: number) => boolean = () => false,
  ) {}

  /** Call before a step, and take it only if the answer is true. */
  step(work: number): boolean {
    if (this.ended) return false;
    if (this.steps >= this.mostSteps || (this.work >= this.nextQuestion && this.ask())) {
      this.ended = true;
      return false;
    }
    this.steps++;
    this.work += work;
    return true;
  }

  private ask(): boolean {
    this.nextQuestion = this.work + WORK_BETWEEN_QUESTIONS;
    return this.shouldStop(this.steps);
  }
}
