export const LEAD = ["lead"];
export const MANAGER = ["manager"];
export const BOTH = ["lead", "manager"];
export const DESIGNER = ["designer"];
export const ANY_SEAT = ["designer", "otherDesigner"];
export const ANY_ACCOUNT = ["lead", "manager", "otherLead", "removedLead", "administrator"];
export const ANY_LINK = [...ANY_SEAT, "invitee"];
export const EVERYONE = [...ANY_ACCOUNT, ...ANY_LINK, "signedOut", "endedSession", "revokedDesigner"];
