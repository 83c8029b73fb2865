-- New ratings come many to a statement, so their rounds are checked once for all of them.

CREATE FUNCTION require_open_rounds() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  round_id uuid;
  closed_at timestamptz;
BEGIN
  FOR round_id IN SELECT DISTINCT (SELECT "roundId" FROM "Sheet" WHERE id = "sheetId") FROM added LOOP
    -- The lock orders a write and a close that meet: the close waits for the write, or the write sees the close.
    SELECT "closedAt" INTO closed_at FROM "Round" WHERE id = round_id FOR SHARE;
    IF closed_at IS NOT NULL THEN
      RAISE EXCEPTION 'The round is closed: % on % refused', TG_OP, TG_TABLE_NAME;
    END IF;
  END LOOP;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER guard BEFORE UPDATE ON "Rating"
  FOR EACH ROW EXECUTE FUNCTION require_open_round();
CREATE TRIGGER guard_insert AFTER INSERT ON "Rating" REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION require_open_rounds();
