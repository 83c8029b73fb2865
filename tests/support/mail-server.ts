import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

/** A real SMTP server on loopback. While `refusing` is set, it answers as an overloaded one would. */
export async function startMailServer() {
  const mailbox = { mails: [], refusing: false };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onRcptTo: (_address, _session, done) =>
      done(mailbox.refusing ? Object.assign(new Error("Try again later"), { responseCode: 451 }) : undefined),
    onData(stream, { envelope }, done) {
      simpleParser(stream).then((mail) => {
        const link = mail.text.match(/http\S+\/invitation\/\S+/)?.[0];
        mailbox.mails.push({ ...mail, link, recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
      }, done);
    },
  });
  const listener = server.listen(0, "127.0.0.1");
  await once(listener, "listening");
  return Object.assign(mailbox, {
    url: `smtp://127.0.0.1:${listener.address().port}`,
    to: (address) => mailbox.mails.filter(({ recipients }) => recipients.includes(address)),
    stop: () => new Promise((resolve) => server.close(resolve)),
  });
}
