export function Skeleton() {
  return (
    <div role="status" className="animate-pulse space-y-4">
      <span className="sr-only">Loading</span>
      <div className="h-6 w-48 rounded-md bg-line" />
      <div className="h-4 w-80 max-w-full rounded-md bg-line" />
      <div className="card h-64" />
    </div>
  );
}
