-- With room on its page, completing one touches no index.
create table handoff (
  id               uuid primary key,
  project_id       text        not null references project on delete cascade,
  round            integer     not null,
  access_id_hash   bytea       not null unique,
  application      text        not null,
  description      text,
  hash             text,
  resume_url       text,
  browser          text        not null,
  address          text        not null,
  asked_at         timestamptz not null,
  progress         text        not null,
  for_user         text,
  phone_user       text,
  match_number     integer,
  completion_id    uuid,
  device_id        bigint references device on delete cascade,
  authenticated_at timestamptz,
  open_until       timestamptz not null,
  expires_at       timestamptz not null
) with (fillfactor = 85);
create index on handoff (expires_at);

create table challenge (
  device_id  bigint primary key references device on delete cascade,
  commitment bytea       not null,
  y          bytea       not null,
  -- Null for a classic device.
  purpose    text,
  expires_at timestamptz not null
);

create table attempt (
  ott_hash      bytea primary key,
  project_id    text        not null,
  device_id     bigint      not null references device on delete cascade,
  purpose       text        not null,
  verdict       text        not null,
  attempts_left integer     not null,
  access_id_hash bytea,
  expires_at    timestamptz not null
);
