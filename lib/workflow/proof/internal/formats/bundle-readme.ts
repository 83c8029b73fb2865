/** For an auditor who has been handed the bundle and nothing else. */
export const BUNDLE_README = `This is a Layout Jury bundle: the whole record of how a team chose a floor plan.

To check it, get Layout Jury from whoever gave you this file, or from its source. With Node 20.19 or
later, run this on the zip file as it came. It needs no server.

    layout-jury verify BUNDLE.zip              (installed)
    npm run -s cli -- verify BUNDLE.zip        (in a copy of the source)

That checks the signature and the audit trail, works every ranking out again from the ratings, and
prints the decision and the fingerprint of the key that signed the bundle. Anyone can make a key, so
compare that fingerprint with one that you got another way, such as from the project's audit page.
Add "--receipt FILE" with a signer's receipt to show that the trail wasn't rewritten since.

To read it as pages and a report, choose "Import a project" on the home page of any Layout Jury.

    manifest.json    The SHA-256 of every other file, and the signature
    project.json     People, criteria, layouts, measures, requests and signatures
    trail.jsonl      Every change, an entry a line, each chained to the one before
    plant.json       The building and its charts
    rounds/          What each round asked, and the ratings submitted
    analyses/        Each ranking, with its inputs and settings
    plans/           Floor plans
    attachments/     Uploaded files

docs/proof.md, in Layout Jury, says what a bundle proves and what it doesn't.
`;
