import { PASSWORD } from "../../../support/world";
import { EVERYONE } from "./callers";

const none = () => ({});

export const STAGES = {};

export const ACCESS = {
  viewAccount: [EVERYONE, "prepared", "reads", none],
  signIn: [EVERYONE, "prepared", "writes", ({ lead }) => ({ email: lead.email, password: PASSWORD })],
  signOut: [EVERYONE, "prepared", "writes", none],
  checkSetupLink: [[], "prepared", "reads", none],
  createFirstAccount: [
    [],
    "prepared",
    "writes",
    () => ({ name: "A", email: "a@example.com", password: PASSWORD }),
  ],
};
