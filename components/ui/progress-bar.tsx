/** It jumps: sliding would lay out and paint the page at every frame, just when a phone has a tap to show. */
export function ProgressBar({ label, value, of }: { label: string; value: number; of: number }) {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={value}
      aria-valuemax={of}
      className="h-1.5 w-full overflow-hidden rounded-full bg-line"
    >
      <div className="h-full bg-accent" style={{ width: `${of > 0 ? (100 * value) / of : 0}%` }} />
    </div>
  );
}
