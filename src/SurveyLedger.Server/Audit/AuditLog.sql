-- The Merkle log: a row for each sealed event. The columns from stream_id on are copies for the audit queries, and are verified too.
create table if not exists audit_log (
    index bigint primary key,
    seq_id bigint not null unique,
    -- 32 bytes a level: the leaf's hash, and then that of each complete subtree that ends with this leaf.
    nodes bytea not null,
    stream_id uuid not null,
    type text collate "C" not null,
    actor_id uuid,
    office text collate "C",
    recorded_on date not null,
    days_back integer not null
);

-- The last checkpoint that each key signed.
create table if not exists audit_checkpoints (key_id text primary key, note text not null);

create or replace function audit_refuse() returns trigger language plpgsql as $$
begin
    raise exception 'The ledger is append-only: % of % is refused.', lower(tg_op), tg_table_name using errcode = 'insufficient_privilege';
end $$;

create or replace function audit_enqueue() returns trigger language plpgsql as $$
begin
    insert into audit_queue select seq_id from added on conflict do nothing;
    return null;
end $$;

-- Indexes and triggers are made only when wanting, because making one waits for every writer on the other nodes.
do $$
declare
    guarded text;
    first_run boolean := to_regclass('audit_queue') is null;
begin
    if first_run then
        -- An event joins the queue in its own transaction, so the sealer sees it exactly when it commits, however late that is.
        create table audit_queue (seq_id bigint primary key);
        create index if not exists audit_log_by_stream on audit_log (stream_id, index);
        create index if not exists audit_log_by_type on audit_log (type, index);
        create index if not exists audit_log_by_actor on audit_log (actor_id, index);
        create index if not exists audit_log_by_office on audit_log (office, index);
        create index if not exists audit_log_by_day on audit_log (recorded_on, index);
        create index if not exists audit_log_back_dated on audit_log (days_back) where days_back > 0;
    end if;

    if not exists (select from pg_trigger where tgrelid = 'mt_events'::regclass and tgname = 'audit_enqueue' and tgenabled <> 'D' and tgnewtable = 'added') then
        create or replace trigger audit_enqueue after insert on mt_events referencing new table as added execute function audit_enqueue();
    end if;

    if first_run then
        insert into audit_queue select seq_id from mt_events e where not exists (select from audit_log l where l.seq_id = e.seq_id);
    end if;

    foreach guarded in array array['mt_events', 'audit_log'] loop
        if not exists (select from pg_trigger where tgrelid = guarded::regclass and tgname = 'append_only' and tgenabled <> 'D') then
            execute format('create or replace trigger append_only before update or delete or truncate on %I for each statement execute function audit_refuse()', guarded);
        end if;
    end loop;
end $$;
