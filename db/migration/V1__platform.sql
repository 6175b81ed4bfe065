-- A row in any table is deleted soon after its `expires_at`; see Sweeper.

-- A column named `sealed` or `sealed_…` holds what Vault sealed, and is sealed again after a rotation; see Resealer.

-- The keys that encrypt everything else, each wrapped under PINFOLD_MASTER_KEY. Version 0 makes keyed digests.
create table data_key (
  version    integer primary key,
  wrapped    bytea       not null,
  created_at timestamptz not null
);

-- What each running node says of its keys, so that a rotation leaves none behind.
create table key_holder (
  id           uuid primary key,
  master_keys  text        not null,
  key_version  integer     not null,
  expires_at   timestamptz not null
);

create table rate_limit (
  bucket     bytea primary key,
  used       integer     not null,
  expires_at timestamptz not null
);

create table outbox (
  id         uuid primary key,
  kind       text        not null,
  sealed     bytea       not null,
  -- A keyed digest of whom it is for, where that must be found again.
  addressee  bytea,
  attempts   integer     not null,
  created_at timestamptz not null,
  due_at     timestamptz not null,
  expires_at timestamptz not null
);
create index on outbox (kind, due_at);
