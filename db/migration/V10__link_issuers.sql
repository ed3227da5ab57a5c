-- The administrator who made a password link. It ends with their rights, or with their own reset.
alter table account_link add issuer_id bigint references account on delete cascade;
