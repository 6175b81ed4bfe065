-- r·Q, for a device whose secret holds its own tweak r; see Tweaks. Null for an older device.
alter table device add column tweak_point bytea;
-- Wrong proofs of an older Trust-dialect device that may have been guesses at another's PIN.
alter table device add column suspect_failures integer not null default 0;
