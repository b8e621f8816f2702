-- What it takes to go on with a job whose instance has stopped.

-- The instance that runs the job. Only that one may end it.
ALTER TABLE job ADD COLUMN owner VARCHAR(32);

-- How often an instance has died with the job in hand.
ALTER TABLE job ADD COLUMN crashes INTEGER DEFAULT 0 NOT NULL;

-- Step 0 is the request, and the others are the parts of the work that are done.
CREATE TABLE job_step (
  job     VARCHAR(32) NOT NULL REFERENCES job (id) ON DELETE CASCADE,
  step    INTEGER NOT NULL,
  content BYTEA NOT NULL,
  PRIMARY KEY (job, step)
);
