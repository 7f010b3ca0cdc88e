-- A row without an answer is a request at work.
CREATE TABLE idempotency_key (
    -- Keyed hashes: of the account, the path and the key; and of the request's content.
    id          text COLLATE "C" PRIMARY KEY,
    fingerprint text,
    -- Encrypted, since it may hold an API key.
    answer      text,
    created_at  timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX idempotency_key_by_age ON idempotency_key (created_at);
