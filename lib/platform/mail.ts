import { createTransport } from "nodemailer";
import { config } from "./config";

export interface Mail {
  to: { name: string; address: string };
  subject: string;
  /** Plain text only, so that names and descriptions can never become markup. */
  text: string;
}

export function canMail(): boolean {
  return config().smtpUrl !== null;
}

export async function sendMail(mail: Mail): Promise<void> {
  const { smtpUrl, mailFrom } = config();
  if (smtpUrl === null) throw new Error("SMTP_URL is not set");
  await createTransport(smtpUrl).sendMail({ from: mailFrom, ...mail });
}
