import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

/**
 * A real SMTP server on loopback. While `refusing` is set, it answers as an overloaded one would. While
 * `stalling` is set, it leaves senders waiting, and counts them in `stalled`. `rules` are options of `smtp-server`.
 */
export async function startMailServer({ port = 0, mails = [], ...rules } = {}) {
  const mailbox = { mails, refusing: false, stalling: false, stalled: 0 };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onMailFrom: (_address, _session, done) => (mailbox.stalling ? mailbox.stalled++ : done()),
    onRcptTo: (_address, _session, done) =>
      done(mailbox.refusing ? Object.assign(new Error("Try again later"), { responseCode: 451 }) : undefined),
    onData(stream, { envelope }, done) {
      simpleParser(stream).then((mail) => {
        const link = mail.text.match(/http\S+\/invitation\/\S+/)?.[0];
        mailbox.mails.push({ ...mail, link, recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
      }, done);
    },
    ...rules,
  });
  // A sender that is killed resets its connection.
  server.on("error", () => {});
  const listener = server.listen(port, "127.0.0.1");
  await once(listener, "listening");
  return Object.assign(mailbox, {
    port: listener.address().port,
    url: `smtp://127.0.0.1:${listener.address().port}`,
    to: (address) => mailbox.mails.filter(({ recipients }) => recipients.includes(address)),
    stop: () => new Promise((resolve) => server.close(resolve)),
  });
}
