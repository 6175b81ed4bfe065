-- The network that asked for it.
alter table verification add column network text not null default '';

-- What shows that the person who opens the link also holds the app; see Registration.
alter table registration add column network text;
alter table registration add column confirmation_digest bytea;

-- A used activation stays until its device has both shares, so that a failed enrolment can be repeated.
alter table activation add column device_id bigint references device on delete cascade;
alter table activation add column identity text;
alter table activation add column used_at timestamptz;
alter table activation add column share_asked boolean not null default false;
-- Bit 0 for the first share, bit 1 for the second.
alter table activation add column shares_fetched integer not null default 0;
create index on activation (device_id) where device_id is not null;
create index on activation (identity) where identity is not null;
