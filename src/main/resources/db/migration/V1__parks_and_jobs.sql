-- Runs on H2 and on PostgreSQL. Every BYTEA holds a gzipped document.

CREATE TABLE park (
  id          VARCHAR(100) PRIMARY KEY,
  name        VARCHAR NOT NULL,
  attractions INTEGER NOT NULL,
  content     BYTEA NOT NULL
);

CREATE TABLE job (
  id        VARCHAR(32) PRIMARY KEY,
  kind      VARCHAR(20) NOT NULL,
  title     VARCHAR NOT NULL,
  state     VARCHAR(20) NOT NULL,
  progress  DOUBLE PRECISION DEFAULT 0 NOT NULL,
  created   TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  finished  TIMESTAMP(6) WITH TIME ZONE,
  heartbeat TIMESTAMP(6) WITH TIME ZONE DEFAULT CURRENT_TIMESTAMP NOT NULL,
  cancel    BOOLEAN DEFAULT FALSE NOT NULL,
  error     VARCHAR,
  -- The names of the result's files, joined by slashes. Null where there is no result.
  files     VARCHAR,
  preview   BYTEA
);

CREATE INDEX job_by_kind ON job (kind, created DESC);
CREATE INDEX job_by_finished ON job (finished);

CREATE TABLE result (
  job     VARCHAR(32) PRIMARY KEY REFERENCES job (id) ON DELETE CASCADE,
  content BYTEA NOT NULL
);

CREATE TABLE result_file (
  job     VARCHAR(32) NOT NULL REFERENCES job (id) ON DELETE CASCADE,
  name    VARCHAR NOT NULL,
  content BYTEA NOT NULL,
  PRIMARY KEY (job, name)
);
