export const ROLES = [
  {
    role: "designer",
    title: "Designers",
    lead: "They rate the layouts through a personal link, and need no account.",
  },
  { role: "manager", title: "Managers", lead: "They approve the recommended layout, or send it back." },
  { role: "lead", title: "Leads", lead: "They set up the project, hold the rounds and recommend a layout." },
] as const;

export type Role = (typeof ROLES)[number]["role"];
