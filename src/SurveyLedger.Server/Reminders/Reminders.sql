-- The next day on which each vessel may have something new to be told. Any write to the vessel brings that day forward.
create table if not exists reminder_watch (
    vessel_id uuid primary key,
    next_on date not null default '-infinity'
);
create index if not exists reminder_watch_by_day on reminder_watch (next_on);
insert into reminder_watch select id from mt_doc_vessel where not exists (select from reminder_watch);

create or replace function watch_vessel() returns trigger language plpgsql as $$
begin
    if tg_op = 'UPDATE' then
        insert into reminder_watch values (new.id) on conflict (vessel_id) do update set next_on = excluded.next_on;
    elsif exists (select from added) then
        insert into reminder_watch select id from added on conflict (vessel_id) do update set next_on = excluded.next_on;
    end if;

    return null;
end $$;
create or replace trigger watch_new_vessels after insert on mt_doc_vessel referencing new table as added execute function watch_vessel();
create or replace trigger watch_vessel after update on mt_doc_vessel for each row execute function watch_vessel();

-- What now holds of each vessel, once for its office and once for its owner. A row goes when it no longer holds.
-- Writers take turns, so a notice with a higher number was committed later.
create table if not exists reminder_notices (
    vessel_id uuid not null,
    audience text not null,
    key text not null,
    number bigint generated always as identity,
    only_counted boolean not null,
    is_lapse boolean not null,
    sort_on date not null,
    notice jsonb not null,
    primary key (vessel_id, audience, key)
);
create index if not exists reminder_notices_by_audience on reminder_notices (audience, number);

-- The log. A sent digest covers its reader's notices up to through_number.
create table if not exists reminder_digests (
    id uuid primary key,
    user_id uuid not null,
    day date not null,
    state text not null default 'queued',
    message_id text not null,
    queued_at timestamptz not null,
    attempted_at timestamptz,
    attempts integer not null default 0,
    through_number bigint,
    address text,
    subject text,
    body text,
    failure text
);
create unique index if not exists reminder_digests_one_a_day on reminder_digests (user_id, day) where state <> 'cancelled';
create unique index if not exists reminder_digests_one_queued on reminder_digests (user_id) where state = 'queued';
create index if not exists reminder_digests_by_user on reminder_digests (user_id, id);
create index if not exists reminder_digests_covered on reminder_digests (user_id, through_number) where state = 'sent';
