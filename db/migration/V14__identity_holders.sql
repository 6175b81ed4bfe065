-- A document may name its holder, so it is deleted with them.
alter table identity_document alter column holder type bigint using holder::bigint;
delete from identity_document d
  where holder is not null and not exists (select from app_user u where u.id = d.holder);
alter table identity_document add foreign key (holder) references app_user on delete cascade;
