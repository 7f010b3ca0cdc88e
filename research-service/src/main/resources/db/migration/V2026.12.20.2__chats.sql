CREATE TABLE chat (
    id         text COLLATE "C" PRIMARY KEY,
    account_id text COLLATE "C" NOT NULL,
    user_id    text COLLATE "C" NOT NULL,
    title      text NOT NULL,
    -- The dataset and the subject of its last answer, which a follow-up keeps.
    focus      jsonb NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL
);
CREATE INDEX chat_by_user ON chat (user_id, created_at, id);

CREATE TABLE message (
    id         text COLLATE "C" PRIMARY KEY,
    chat_id    text COLLATE "C" NOT NULL REFERENCES chat ON DELETE CASCADE,
    role       text NOT NULL CHECK (role IN ('user', 'assistant')),
    text       text NOT NULL,
    refs       jsonb NOT NULL,
    engine     text,
    created_at timestamptz NOT NULL
);
CREATE INDEX message_by_chat ON message (chat_id, created_at, id);

-- A person whom an answer cites or names, so that an erasure can find the passage.
CREATE TABLE trace (
    message_id text COLLATE "C" NOT NULL REFERENCES message ON DELETE CASCADE,
    account_id text COLLATE "C" NOT NULL,
    source     text NOT NULL,
    handle     text COLLATE "C" NOT NULL,
    -- Null where the answer only names them.
    post_id    text
);
CREATE INDEX trace_by_person ON trace (account_id, source, handle);
CREATE INDEX trace_by_message ON trace (message_id);

-- Answers that the ledger has yet to charge. Deleting a chat leaves them.
CREATE TABLE unpaid_turn (
    message_id text COLLATE "C" PRIMARY KEY,
    chat_id    text COLLATE "C" NOT NULL,
    account_id text COLLATE "C" NOT NULL
);

CREATE TABLE preview (
    id         text COLLATE "C" PRIMARY KEY,
    account_id text COLLATE "C" NOT NULL,
    query      text NOT NULL,
    sources    jsonb NOT NULL,
    created_at timestamptz NOT NULL
);

CREATE TABLE preview_post (
    preview_id text COLLATE "C" NOT NULL REFERENCES preview ON DELETE CASCADE,
    position   integer NOT NULL,
    account_id text COLLATE "C" NOT NULL,
    source     text NOT NULL,
    post_id    text COLLATE "C" NOT NULL,
    handle     text COLLATE "C",
    post       jsonb NOT NULL,
    PRIMARY KEY (preview_id, position)
);
CREATE INDEX preview_post_by_id ON preview_post (account_id, source, post_id);
CREATE INDEX preview_post_by_person ON preview_post (account_id, source, handle);
