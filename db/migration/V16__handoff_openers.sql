-- Who began the round; see Requester.
alter table handoff add column opened_by text not null default 'ANONYMOUS';
alter table handoff add column origin text not null default '';
alter table handoff add column network text not null default '';
-- The application whose rules apply. No foreign key, which would make each sign-in lock that application.
alter table handoff add column application_id text;
-- Whether a device other than the waiting browser completed it, or opened the session. Of earlier rows that is unknown.
alter table handoff add column cross_device boolean not null default true;
alter table sso_session add column cross_device boolean not null default true;

-- The address of the browser that another device signed in.
alter table audit_entry add column requester_address text;

-- Signatures that the server has seen, for as long as their timestamp could suit a new handoff.
create table seen_signature (
  digest     bytea primary key,
  expires_at timestamptz not null
);

-- A keyed digest of each network from which a user has approved a push.
create table push_network (
  id bigint generated always as identity primary key,
  user_id    bigint      not null references app_user on delete cascade,
  digest     bytea       not null,
  expires_at timestamptz not null,
  unique (user_id, digest)
);
