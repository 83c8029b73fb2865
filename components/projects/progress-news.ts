const listeners = new Set<() => void>();

/** Passes word of ratings from a project's one socket to the parts of the page that show them. */
export const progressNews = {
  tell: () => listeners.forEach((listener) => listener()),
  listen: (listener: () => void) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
};
