CREATE INDEX erasure_by_account ON erasure (account_id);
