-- One row for each person in each run: a run is a snapshot, and a later one does not change it.
CREATE TABLE profile (
    id                 text COLLATE "C" PRIMARY KEY,
    run_id             text COLLATE "C" NOT NULL REFERENCES run,
    -- Copied from the run, so that one index finds a person's newest profile in an account.
    account_id         text COLLATE "C" NOT NULL,
    container_id       text COLLATE "C" NOT NULL,
    run_created_at     timestamptz NOT NULL,
    source             text COLLATE "C" NOT NULL,
    -- The username as its platform compares it, which is what makes a person the same across runs.
    handle             text COLLATE "C" NOT NULL,
    -- Sort keys, each a whole number (microseconds, millionths), so that a cursor holds it exactly.
    created_at         bigint NOT NULL,
    follower_count     bigint,
    following_count    bigint,
    content_count      bigint,
    engagement_rate    bigint,
    score              bigint,
    authenticity_score bigint,
    creator_tier       bigint,
    -- The whole profile, as the worker made it.
    document           jsonb NOT NULL,
    UNIQUE (run_id, source, handle)
);

CREATE INDEX profile_by_person ON profile (account_id, source, handle, run_created_at DESC) INCLUDE (container_id, id);
