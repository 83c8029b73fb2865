export function Logo() {
  return (
    <span className="inline-flex items-center gap-2 font-semibold tracking-tight whitespace-nowrap">
      <svg viewBox="0 0 24 24" className="size-6" aria-hidden>
        <rect width="24" height="24" rx="5" fill="#14598f" />
        <path d="M5 5h8v6H5zM15 5h4v9h-4zM5 13h8v6H5z" fill="#fff" />
        <path d="M15 16h4v3h-4z" fill="#f3c567" />
      </svg>
      Layout Jury
    </span>
  );
}
