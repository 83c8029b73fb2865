-- Ratings come many to a statement, so their rounds are checked once for all of them.

CREATE FUNCTION require_open_rounds() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  round_id uuid;
  closed_at timestamptz;
BEGIN
  FOR round_id IN
    SELECT DISTINCT (SELECT "roundId" FROM "Sheet" WHERE id = "sheetId") FROM written
    WHERE TG_OP = 'INSERT' OR NOT concealed
  LOOP
    -- The lock orders a write and a close that meet: the close waits for the write, or the write sees the close.
    SELECT "closedAt" INTO closed_at FROM "Round" WHERE id = round_id FOR SHARE;
    IF closed_at IS NOT NULL THEN
      RAISE EXCEPTION 'The round is closed: % on % refused', TG_OP, TG_TABLE_NAME;
    END IF;
  END LOOP;
  RETURN NULL;
END $$;

-- A concealed rating, or one that changes its sheet, must be compared with what it was.
CREATE OR REPLACE TRIGGER guard BEFORE UPDATE ON "Rating"
  FOR EACH ROW WHEN (NEW.concealed OR NEW."sheetId" <> OLD."sheetId") EXECUTE FUNCTION require_open_round();
CREATE TRIGGER guard_update AFTER UPDATE ON "Rating" REFERENCING NEW TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION require_open_rounds();
CREATE TRIGGER guard_insert AFTER INSERT ON "Rating" REFERENCING NEW TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION require_open_rounds();
