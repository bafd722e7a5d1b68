# Two nodes behind a TLS proxy, with PostgreSQL and monitoring. Run infra/prepare first; see docs/installation.md.

x-service: &service
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  logging: { driver: local }

x-settings: &settings
  SURVEYLEDGER_DATABASE: "Host=postgres;Database=ledger;Username=ledger;Password=${LEDGER_PASSWORD:?run infra/prepare};GSS Encryption Mode=Disable"
  SURVEYLEDGER_TRUSTED_PROXIES: 172.30.80.10
  OTEL_EXPORTER_OTLP_ENDPOINT: http://collector:4317
  OTEL_METRIC_EXPORT_INTERVAL: "15000"

x-ledger: &ledger
  <<: *service
  build: { context: ., dockerfile: infra/Dockerfile }
  cap_drop: [ALL]
  env_file: [infra/private/ledger.env]
  # One volume, so that the nodes share keys and attachments.
  volumes: ["ledger:/data"]
  depends_on:
    postgres: { condition: service_healthy }

x-node: &node
  <<: *ledger
  command: [serve, --data, /data, --urls, "http://*:8080", --public-url, "https://${PUBLIC_HOST:?run infra/prepare}"]
  stop_grace_period: 1m
  healthcheck:
    test: [CMD, bash, -c, 'exec 3<>/dev/tcp/127.0.0.1/8080 && printf "GET /health/ready HTTP/1.0\r\n\r\n" >&3 && head -1 <&3 | grep -q " 200 "']
    interval: 10s
    timeout: 5s
    start_period: 2m

services:
  node1:
    <<: *node
    environment:
      <<: *settings
      OTEL_RESOURCE_ATTRIBUTES: service.instance.id=node1
    networks:
      front: { ipv4_address: 172.30.80.11 }
      store: {}
      watch: {}

  node2:
    <<: *node
    environment:
      <<: *settings
      OTEL_RESOURCE_ATTRIBUTES: service.instance.id=node2
    networks:
      front: { ipv4_address: 172.30.80.12 }
      store: {}
      watch: {}

  # For backup, restore and audit: docker compose run --rm tool ARGS
  tool:
    <<: *ledger
    profiles: [tool]
    restart: "no"
    environment:
      <<: *settings
      OTEL_EXPORTER_OTLP_ENDPOINT: ""
    networks: [store]

  postgres:
    <<: *service
    image: postgres:18
    command: [postgres, -c, max_connections=200, -c, shared_buffers=1GB, -c, max_wal_size=4GB, -c, random_page_cost=1.1, -c, jit=off]
    shm_size: 512m
    stop_grace_period: 2m
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run infra/prepare}
      LEDGER_PASSWORD: ${LEDGER_PASSWORD:?run infra/prepare}
    volumes:
      - postgres:/var/lib/postgresql
      - ./infra/ledger-database.sql:/docker-entrypoint-initdb.d/ledger-database.sql:ro
    healthcheck:
      # Over TCP, on which the server that only runs the first script does not listen.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, ledger]
      interval: 5s
      start_period: 1m
    networks: [store]

  proxy:
    <<: *service
    image: nginx:1.28
    ports: ["443:8443", "80:8080"]
    volumes:
      - ./infra/nginx.conf:/etc/nginx/nginx.conf:ro
      - ./infra/private/tls:/etc/nginx/tls:ro
    depends_on: [node1, node2]
    networks:
      front: { ipv4_address: 172.30.80.10 }

  collector:
    <<: *service
    image: otel/opentelemetry-collector-contrib:0.135.0
    volumes: ["./infra/collector.yml:/etc/otelcol-contrib/config.yaml:ro"]
    networks: [watch]

  prober:
    <<: *service
    image: prom/blackbox-exporter:v0.27.0
    volumes: ["./infra/prober.yml:/etc/blackbox_exporter/config.yml:ro"]
    networks: [watch]

  prometheus:
    <<: *service
    image: prom/prometheus:v3.5.0
    volumes:
      - prometheus:/prometheus
      - ./infra/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./infra/alerts.yml:/etc/prometheus/alerts.yml:ro
    networks: [watch]

  grafana:
    <<: *service
    image: grafana/grafana:12.1.1
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?run infra/prepare}
      GF_SECURITY_SECRET_KEY: ${GRAFANA_SECRET_KEY:?run infra/prepare}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
    volumes:
      - grafana:/var/lib/grafana
      - ./infra/grafana:/etc/grafana/provisioning:ro
    networks: [watch]

networks:
  # The addresses are fixed, because the nodes trust the proxy by its address and infra/nginx.conf names theirs.
  front:
    ipam:
      config: [{ subnet: 172.30.80.0/28 }]
  store: { internal: true }
  watch: {}

volumes:
  ledger: {}
  postgres: {}
  prometheus: {}
  grafana: {}
