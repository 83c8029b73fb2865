import { z } from "zod";
import { errand } from "@/lib/platform/auth/errand";
import { Identity } from "@/lib/platform/auth/open-id";
import { db } from "@/lib/platform/database/client";
import { defineUseCase } from "../internal/define-use-case";
import { logEvent } from "./internal/log-event";
import { confirmAtProvider, connectProvider } from "./internal/provider-confirmation";
import { joinAs, knownAccount } from "./internal/provider-sign-in";
import { beginSession } from "./internal/sessions";

const input = z.object({ identity: z.instanceof(Identity), errand, userAgent: z.string().default("") });

/** Finishes what someone went to the OpenID Connect provider for. */
export const returnFromProvider = defineUseCase(input, async (caller, { identity, errand, userAgent }) => {
  const method = "provider";
  if (errand.to === "confirm" || errand.to === "connect") {
    try {
      if (errand.to === "connect") await connectProvider(caller, identity);
      else await confirmAtProvider(caller, identity, errand.purpose);
      return { sessionId: null };
    } catch (error) {
      logEvent("confirmation-refused", caller, { method });
      throw error;
    }
  }

  try {
    const account =
      errand.to === "join"
        ? await joinAs(identity, { kind: "link", token: errand.token })
        : await knownAccount(identity);
    const sessionId = await db().$transaction((tx) => beginSession(tx, account, method, userAgent));
    logEvent("signed-in", caller, { accountId: account.id, method });
    return { sessionId };
  } catch (error) {
    logEvent("sign-in-refused", caller, { method });
    throw error;
  }
});
