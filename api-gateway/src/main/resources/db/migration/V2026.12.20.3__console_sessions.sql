-- A browser that is signed in to the console is a connection with a cookie in place of tokens.
INSERT INTO oauth_client VALUES ('console', 'A browser', '{}', NULL, now(), 'infinity');

ALTER TABLE connection ADD COLUMN cookie_hash text COLLATE "C" UNIQUE;
