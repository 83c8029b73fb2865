-- The same guard, with queries by one key. Postgres planned those by an array anew for every row.

CREATE OR REPLACE FUNCTION require_open_round() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  -- The row's round, or a rating's sheet, before and after. An insert or a delete has only one.
  parents uuid[];
  parent uuid;
  closed_at timestamptz;
BEGIN
  IF TG_TABLE_NAME = 'Sheet' THEN
    parents := ARRAY[OLD."roundId", NULLIF(NEW."roundId", OLD."roundId")];
  ELSIF TG_OP = 'UPDATE' AND NEW.concealed AND to_jsonb(NEW) - 'concealed' = to_jsonb(OLD) - 'concealed' THEN
    -- Hiding a rating from its seat's links changes nothing that it says.
    RETURN NEW;
  ELSE
    parents := ARRAY[OLD."sheetId", NULLIF(NEW."sheetId", OLD."sheetId")];
  END IF;
  FOREACH parent IN ARRAY parents LOOP
    CONTINUE WHEN parent IS NULL;
    -- The lock orders a write and a close that meet: the close waits for the write, or the write sees the close.
    IF TG_TABLE_NAME = 'Sheet' THEN
      SELECT "closedAt" INTO closed_at FROM "Round" WHERE id = parent FOR SHARE;
    ELSE
      SELECT "closedAt" INTO closed_at FROM "Round"
      WHERE id = (SELECT "roundId" FROM "Sheet" WHERE id = parent) FOR SHARE;
    END IF;
    IF closed_at IS NOT NULL THEN
      RAISE EXCEPTION 'The round is closed: % on % refused', TG_OP, TG_TABLE_NAME;
    END IF;
  END LOOP;
  RETURN COALESCE(NEW, OLD);
END $$;
