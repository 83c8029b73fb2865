"use client";

import { useEffect } from "react";
import { progressNews } from "../projects/progress-news";
import { useRefresh } from "../projects/use-refresh";

const PAUSE_MS = 3000;

/** Each rating is an entry, but a list that moved with each couldn't be read. */
export function FollowRatings() {
  const refresh = useRefresh(PAUSE_MS);
  useEffect(() => progressNews.listen(refresh), [refresh]);
  return null;
}
