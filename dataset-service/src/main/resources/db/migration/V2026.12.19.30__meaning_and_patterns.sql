-- What was heard and seen in a post's media, and its searchable words, which also end the column "words".
ALTER TABLE mention
    ADD COLUMN transcript  text,
    ADD COLUMN pictures    jsonb,
    ADD COLUMN media_words text;

-- A search by meaning scans the narrow table for candidates, and reads only their vectors. Neither needs an extension.
CREATE TABLE embedding (
    mention_key bigint PRIMARY KEY,
    version     text NOT NULL,
    vector      bytea NOT NULL,
    observed_at timestamptz NOT NULL,
    made_at     timestamptz NOT NULL
);

CREATE TABLE embedding_sketch (
    mention_key bigint PRIMARY KEY,
    -- The vector's length, and a bit for the sign of each dimension.
    weight      real NOT NULL,
    signs       bit(384) NOT NULL
);

CREATE TABLE pattern (
    id           text COLLATE "C" PRIMARY KEY,
    run_id       text COLLATE "C" NOT NULL REFERENCES run,
    container_id text COLLATE "C" NOT NULL,
    themes       jsonb NOT NULL,
    created_at   timestamptz NOT NULL
);

CREATE INDEX pattern_by_container ON pattern (container_id);
