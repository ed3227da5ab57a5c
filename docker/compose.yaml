# From the project's root: OFFPEAK_DB_PASSWORD=... docker compose -f docker/compose.yaml up --build
name: offpeak

x-offpeak: &offpeak
  build:
    context: ..
    dockerfile: docker/Dockerfile
  environment:
    OFFPEAK_DB_URL: jdbc:postgresql://database:5432/offpeak
    OFFPEAK_DB_USER: offpeak
    OFFPEAK_DB_PASSWORD: ${OFFPEAK_DB_PASSWORD:?choose a password for the database}
    # These are passed on if they are set.
    OFFPEAK_ADMIN_TOKEN:
    OFFPEAK_DB_CONNECTIONS:
    OFFPEAK_DEMO:
    OFFPEAK_JAVA_OPTS:
    OFFPEAK_LOG_LEVEL:
    OFFPEAK_OIDC_CLIENT_ID:
    OFFPEAK_OIDC_CLIENT_SECRET:
    OFFPEAK_OIDC_URL:
    OFFPEAK_PUBLIC_URL:
    OFFPEAK_RESET_PASSWORD:
    OFFPEAK_TRUSTED_PROXIES:
  restart: unless-stopped
  stop_grace_period: 1m
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  database:
    image: postgres:17
    environment:
      POSTGRES_DB: offpeak
      POSTGRES_USER: offpeak
      POSTGRES_PASSWORD: ${OFFPEAK_DB_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the image's first start answers on its socket before it is done.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=offpeak]
      interval: 5s
      retries: 20
    restart: unless-stopped

  server:
    <<: *offpeak
    command: [serve, --host, 0.0.0.0, --workers, "0"]
    # Java takes 60% of this limit as its heap. Without one it would take 60% of the host.
    mem_limit: ${OFFPEAK_SERVER_MEMORY:-4g}
    ports:
      - "127.0.0.1:8080:8080"
    depends_on:
      database:
        condition: service_healthy

  worker:
    <<: *offpeak
    # The port answers only health and metrics.
    command: [worker, --host, 0.0.0.0, --port, "8080"]
    mem_limit: ${OFFPEAK_WORKER_MEMORY:-4g}
    deploy:
      replicas: 2
    depends_on:
      server:
        condition: service_healthy

volumes:
  database:
