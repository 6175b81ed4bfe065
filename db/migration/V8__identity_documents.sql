create table identity_document (
  id        bigint generated always as identity primary key,
  cid       text    not null unique,
  file      bytea   not null,
  -- The secrets' JSON record. Another node's document has none.
  sealed    bytea,
  is_node   boolean not null,
  -- Who asked for it with an OAuth access token.
  holder    text,
  -- The Kubo node that last confirmed a pin.
  pinned_at text
);
create unique index on identity_document (is_node) where is_node;
create index on identity_document (holder, id) where holder is not null;
