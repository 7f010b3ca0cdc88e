-- The tables with a row for each post have no foreign keys: checking them would slow every import, and all their
-- writers hold the account's lock (see Scopes).

-- A short key for each thing that mentions are listed under: a dataset, or a whole account.
CREATE TABLE scope (
    key        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    owner_id   text COLLATE "C" NOT NULL UNIQUE,
    account_id text COLLATE "C" NOT NULL
);

CREATE INDEX scope_by_account ON scope (account_id);

-- English stems with no stop words, so that every word can be found.
CREATE TEXT SEARCH DICTIONARY every_english_stem (TEMPLATE = snowball, LANGUAGE = english);
CREATE TEXT SEARCH CONFIGURATION stems (COPY = english);
ALTER TEXT SEARCH CONFIGURATION stems ALTER MAPPING REPLACE english_stem WITH every_english_stem;

CREATE TABLE mention (
    key                      bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    account_key              bigint NOT NULL,
    source                   text COLLATE "C" NOT NULL,
    post_id                  text COLLATE "C" NOT NULL,
    author                   jsonb NOT NULL,
    title                    text,
    text                     text NOT NULL,
    url                      text,
    language                 text,
    media                    jsonb NOT NULL,
    created_at               timestamptz,
    -- The latest counts. Null is hidden or absent; reach is the views or their estimate.
    views                    bigint,
    likes                    bigint,
    comments                 bigint,
    shares                   bigint,
    reach                    bigint NOT NULL,
    engagement_rate          numeric NOT NULL,
    observed_at              timestamptz NOT NULL,
    -- The counts before those.
    previous_reach           bigint,
    previous_likes           bigint,
    previous_comments        bigint,
    previous_shares          bigint,
    previous_engagement_rate numeric,
    previous_observed_at     timestamptz,
    -- When the latest run that collected it began; whether any was an import; whether any asked for comments.
    collected_at             timestamptz NOT NULL,
    imported                 boolean NOT NULL,
    comments_wanted          boolean NOT NULL,
    -- Title and text without case or accents, each word between spaces. The stems find candidates; the words decide.
    words                    text NOT NULL,
    stems                    tsvector GENERATED ALWAYS AS (strip(to_tsvector('stems', words))) STORED,
    UNIQUE (account_key, source, post_id)
);

CREATE INDEX mention_by_stem ON mention USING gin (stems);
CREATE INDEX mention_imported ON mention (account_key, source) WHERE imported;

CREATE TABLE analysis (
    mention_key bigint NOT NULL,
    action      text COLLATE "C" NOT NULL,
    texts       text[] NOT NULL,
    scores      jsonb NOT NULL,
    engine      text NOT NULL,
    version     text NOT NULL,
    -- When the text that was analysed was observed.
    observed_at timestamptz NOT NULL,
    made_at     timestamptz NOT NULL,
    PRIMARY KEY (mention_key, action)
);

-- A narrow row for each mention in each of its datasets, and one in its account. Every sort has an index that leads
-- with the scope, so a page reads only its own rows however large the scope or its neighbours are.
CREATE TABLE listing (
    mention_key     bigint NOT NULL,
    scope_key       bigint NOT NULL,
    created_at      bigint,
    likes           bigint NOT NULL,
    views           bigint NOT NULL,
    comments        bigint NOT NULL,
    shares          bigint NOT NULL,
    engagement_rate bigint NOT NULL,
    sentiment_score bigint,
    collected_at    bigint NOT NULL,
    PRIMARY KEY (mention_key, scope_key)
);

CREATE INDEX listing_by_created_at ON listing (scope_key, created_at, mention_key);
CREATE INDEX listing_by_likes ON listing (scope_key, likes, mention_key);
CREATE INDEX listing_by_views ON listing (scope_key, views, mention_key);
CREATE INDEX listing_by_comments ON listing (scope_key, comments, mention_key);
CREATE INDEX listing_by_shares ON listing (scope_key, shares, mention_key);
CREATE INDEX listing_by_engagement_rate ON listing (scope_key, engagement_rate, mention_key);
CREATE INDEX listing_by_sentiment_score ON listing (scope_key, sentiment_score, mention_key);
CREATE INDEX listing_by_collected_at ON listing (scope_key, collected_at, mention_key);

-- What listing copies. Each key is a whole number (Unix seconds, microseconds, millionths), so a cursor holds it exactly.
CREATE VIEW sort_keys AS
SELECT key AS mention_key,
       floor(extract(epoch FROM created_at))::bigint AS created_at,
       coalesce(likes, 0) AS likes,
       reach AS views,
       coalesce(comments, 0) AS comments,
       coalesce(shares, 0) AS shares,
       (engagement_rate * 1000000)::bigint AS engagement_rate,
       (SELECT (((scores -> 'positive')::numeric - (scores -> 'negative')::numeric) * 1000000)::bigint
        FROM analysis
        WHERE mention_key = mention.key AND action = 'sentiment') AS sentiment_score,
       (extract(epoch FROM collected_at) * 1000000)::bigint AS collected_at
FROM mention;

-- Which runs collected each post.
CREATE TABLE run_mention (
    mention_key bigint NOT NULL,
    run_key     bigint NOT NULL,
    PRIMARY KEY (mention_key, run_key)
);

-- A comment names its post, not its mention, because it may arrive first.
CREATE TABLE comment (
    account_key bigint NOT NULL,
    source      text COLLATE "C" NOT NULL,
    post_id     text COLLATE "C" NOT NULL,
    id          text COLLATE "C" NOT NULL,
    parent_id   text,
    author      jsonb NOT NULL,
    text        text NOT NULL,
    likes       bigint,
    created_at  timestamptz,
    observed_at timestamptz NOT NULL,
    PRIMARY KEY (account_key, source, post_id, id)
);

CREATE INDEX comment_by_likes ON comment (account_key, source, post_id, coalesce(likes, 0) DESC, id);

-- The datasets that brought a post's comments. They keep those comments while the post itself is in no dataset.
CREATE TABLE comment_holder (
    account_key bigint NOT NULL,
    source      text COLLATE "C" NOT NULL,
    post_id     text COLLATE "C" NOT NULL,
    dataset_key bigint NOT NULL,
    PRIMARY KEY (account_key, source, post_id, dataset_key)
);

CREATE INDEX comment_holder_by_dataset ON comment_holder (dataset_key);

-- An import's files, until its run has ended. They are written before the run is.
CREATE TABLE upload_chunk (
    run_id     text COLLATE "C" NOT NULL,
    file       integer NOT NULL,
    chunk      integer NOT NULL,
    bytes      bytea NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (run_id, file, chunk)
);

ALTER TABLE upload_chunk ALTER COLUMN bytes SET STORAGE EXTERNAL;
