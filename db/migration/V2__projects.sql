create table project (
  id         text primary key,
  settings   jsonb       not null,
  version    integer     not null,
  created_at timestamptz not null
);

create table client (
  id          text primary key,
  project_id  text        not null references project on delete cascade,
  secret_hash bytea       not null,
  -- After a rotation, the secret before works until the overlap ends.
  previous_secret_hash bytea,
  overlap_end timestamptz,
  settings    jsonb       not null,
  version     integer     not null,
  created_at  timestamptz not null
);
create index on client (project_id);

create table signing_key (
  id         text primary key,
  project_id text        not null references project on delete cascade,
  purpose    text        not null,
  public_jwk text        not null,
  sealed     bytea       not null,
  signs_from timestamptz not null,
  expires_at timestamptz
);
create index on signing_key (project_id, purpose);
