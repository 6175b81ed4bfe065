create table app_user (
  -- JavaScript reads whole numbers exactly only below 2^53.
  id         bigint generated always as identity (maxvalue 9007199254740991) primary key,
  project_id text        not null references project on delete cascade,
  user_id    text        not null,
  first_name text,
  groups     text[]      not null default '{}',
  created_at timestamptz not null,
  revoked_at timestamptz,
  unique (project_id, user_id)
);

-- Every sign-in updates a row. With room on its page, that touches no index.
create table device (
  id             bigint generated always as identity primary key,
  owner_id       bigint      not null references app_user on delete cascade,
  mpin_id        bytea       not null,
  mpin_id_hash   bytea       not null unique,
  name           text        not null,
  curve          text        not null,
  -- Null for a classic device.
  public_key     bytea,
  identity_point bytea       not null,
  authorities    text        not null,
  state          text        not null,
  failures       integer     not null,
  replaces       bigint references device on delete set null,
  renewed_as     bigint,
  enrolled_at    timestamptz not null,
  last_used_at   timestamptz
) with (fillfactor = 85);
create index on device (owner_id);
create index on device (replaces) where replaces is not null;

create table activation (
  token_hash  bytea primary key,
  project_id  text        not null references project on delete cascade,
  user_id     text        not null,
  mpin_id     bytea       not null,
  device_name text        not null,
  first_name  text,
  replaces    bigint unique references device on delete cascade,
  vouched_by  bigint references device on delete cascade,
  expires_at  timestamptz not null
);
create index on activation (expires_at);
create index on activation (vouched_by) where vouched_by is not null;

create table verification (
  id               uuid primary key,
  project_id       text        not null references project on delete cascade,
  user_id          text        not null,
  kind             text        not null,
  code_digest      bytea       not null,
  wrong_guesses    integer     not null,
  device_name      text        not null,
  first_name       text,
  vouched_by       bigint references device on delete cascade,
  -- The M-Pin ID hash of the classic registration that this link activates.
  waiting_app      bytea,
  sealed_access_id bytea,
  resume_url       text,
  requested_at     timestamptz not null,
  expires_at       timestamptz not null
);
create index on verification (project_id, user_id);
create index on verification (expires_at);
