-- A document may name its holder, so it is deleted with them. NOT VALID keeps those whose holder is gone already.
alter table identity_document alter column holder type bigint using holder::bigint;
alter table identity_document add foreign key (holder) references app_user on delete cascade not valid;
